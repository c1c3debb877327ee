package org.curvecast.plugins.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.testkit.SourceContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JdbcTest extends SourceContract {
    private static final String OTHER = "jdbc:other:";

    @Override
    protected Source source() {
        return new JdbcSource();
    }

    @Override
    protected List<Map<String, Object>> optionSets() {
        return List.of(
                Map.of("url", "jdbc:sqlite:file::memory:", "query", "select '2024-01-01', 1.5, null, ';' -- ; x"));
    }

    private Database database(String url, Map<String, String> environment) {
        return new Database(
                SourceRequest.of(Options.of(source(), Map.of("url", url, "query", "select 1")), 1), environment::get);
    }

    @Test
    void aSecondStatementIsRefused() {
        assertThatThrownBy(() -> Options.of(source(), Map.of("url", "jdbc:sqlite:a", "query", "commit; delete from t")))
                .hasMessageContaining("several statements");
    }

    @Test
    void anotherDriverComesFromTheEnvironment(@TempDir Path folder) throws IOException {
        String url = OTHER + "//ann:s3cret@host/db?password=s3cret&a=b";
        assertThatThrownBy(database(url, Map.of())::connect)
                .hasMessageContaining("no driver for jdbc:other. Set the environment variable CURVECAST_JDBC_DRIVERS");

        Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(folder.resolve("META-INF/services/java.sql.Driver"), OtherDriver.class.getName());
        String paths = String.join(
                File.pathSeparator, folder.toString(), home(OtherDriver.class), home(org.sqlite.JDBC.class));

        assertThatThrownBy(database(url, Map.of(Database.DRIVERS, paths))::connect)
                .hasMessage("jdbc:other://host/db?a=b as ann with s3cret");
    }

    private static String home(Class<?> type) {
        return Path.of(URI.create(
                        type.getProtectionDomain().getCodeSource().getLocation().toString()))
                .toString();
    }

    @ParameterizedTest
    @CsvSource({
        "jdbc:postgresql://h:1/d?user=a@b&password=%s&ssl=true",
        "jdbc:postgresql://h/d?sslpassword=%s",
        "jdbc:mysql://ann:%s@h:3306/d",
        "jdbc:sqlserver://h:1433;user=a@b;PWD=%s;encrypt=true",
        "jdbc:oracle:thin:ann/%s@h:1521/d"
    })
    void aMessageHidesThePasswordOfAUrl(String form) {
        assertThat(Problem.of(form.replace("%s", "s3@cr'et")).message()).isEqualTo(form.replace("%s", "***"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "select * from dblink('host=h password=%s dbname=d', 'select 1') as t(x int) | s3cret",
                "select * from dblink('host=h password=%s dbname=d', 'select 1') as t(x int) | ''s3 cret''",
                "select * from openrowset('sql', 'PWD=%s;Server=h', 'select 1') | s3cret",
                "select * from remote(name => 'ann', password => %s) | 's3''cret'",
                "create user mapping for ann options (password %s) | 's3 cret'"
            })
    void aMessageHidesThePasswordInAQuery(String form, String password) {
        assertThat(Problem.of(form.replace("%s", password)).message()).isEqualTo(form.replace("%s", "***"));
    }

    /** Says what it was given. */
    public static final class OtherDriver extends org.sqlite.JDBC {
        @Override
        public boolean acceptsURL(String url) {
            return url.startsWith(OTHER);
        }

        @Override
        public Connection connect(String url, Properties given) throws SQLException {
            throw new SQLException(url + " as " + given.get("user") + " with " + given.get("password"));
        }
    }
}
