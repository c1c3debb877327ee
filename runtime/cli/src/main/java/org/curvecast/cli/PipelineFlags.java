package org.curvecast.cli;

import picocli.CommandLine.Mixin;

/** Declares the flags that stand in for a descriptor: a data file, how to read it, and any other key. */
final class PipelineFlags {
    @Mixin
    KeyOverrides overrides = new KeyOverrides();

    @Mixin
    DataFlags data = new DataFlags();
}
