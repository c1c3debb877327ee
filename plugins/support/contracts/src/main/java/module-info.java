/** What every extension must do, as checks that the test kit and the command both run. */
@SuppressWarnings("module") // The modules named in the qualified export are built after this one.
module org.curvecast.contracts {
    requires transitive org.curvecast.api;
    requires static org.jspecify;

    exports org.curvecast.contracts to
            org.curvecast.cli,
            org.curvecast.testkit;
}
