package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class NativeLibraryLoadTest {
    private final AtomicInteger loads = new AtomicInteger();

    @Test
    void anInterruptStopsTheWaitAndTheNextCallerFindsTheLibraryLoaded() {
        CountDownLatch release = new CountDownLatch(1);
        Thread caller = Thread.currentThread();
        NativeLibraryLoad load = new NativeLibraryLoad(() -> {
            caller.interrupt();
            release.await();
            return loads.incrementAndGet();
        });

        assertThatThrownBy(load::await).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        release.countDown();

        assertThat(load.await()).isEmpty();
        assertThat(loads).hasValue(1);
    }

    @Test
    void everyCallerGetsTheFirstFailure() {
        NativeLibraryLoad load = new NativeLibraryLoad(() -> {
            throw new UnsatisfiedLinkError("Try " + loads.incrementAndGet());
        });

        assertThat(load.await().orElseThrow()).hasMessage("Try 1");
        assertThat(load.await().orElseThrow()).hasMessage("Try 1");
    }
}
