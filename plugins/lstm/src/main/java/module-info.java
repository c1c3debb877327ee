/** A recurrent network that forecasts a curve from the last few. */
module org.curvecast.plugins.lstm {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.lstm.LstmPlugin;
}
