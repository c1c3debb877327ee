/** JUnit 5 suites that hold a plugin to the contracts of the API. */
module org.curvecast.testkit {
    requires transitive org.curvecast.api;
    requires transitive org.junit.jupiter.api;
    requires org.curvecast.contracts;
    requires static org.jspecify;

    exports org.curvecast.testkit;
}
