/** Require the parts of the JDK that you use, such as java.sql, but no nested library. */
module {{package}} {
    requires org.curvecast.api;

    provides org.curvecast.api.Plugin with
            {{package}}.{{Plugin}};
}
