package {{package}};

import java.util.List;
import org.curvecast.api.{{Kind}};
import org.curvecast.api.Plugin;

/** Lists what this jar offers. One jar may offer any number of estimators, metrics, transforms and sources. */
public final class {{Plugin}} implements Plugin {
    @Override
    public List<{{Kind}}> {{kind}}s() {
        return List.of(new {{Example}}());
    }
}
