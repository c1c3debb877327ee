package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;

/** A CSV file with a header. */
record Table(List<String> header, List<List<String>> rows) {
    static Table of(String text) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(text)) {
            List<List<String>> lines = reader.stream().map(CsvRecord::getFields).toList();
            return new Table(lines.get(0), lines.subList(1, lines.size()));
        }
    }

    Table where(String column, String value) {
        int index = indexOf(column);
        return new Table(
                header,
                rows.stream().filter(row -> row.get(index).equals(value)).toList());
    }

    List<String> column(String name) {
        int index = indexOf(name);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    double[] numbers(String name) {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private int indexOf(String column) {
        assertThat(header).contains(column);
        return header.indexOf(column);
    }
}
