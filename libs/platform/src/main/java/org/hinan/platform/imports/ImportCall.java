package org.hinan.platform.imports;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.hinan.formats.ReadOptions;
import org.hinan.platform.job.Job;
import org.hinan.platform.job.JobCall;
import org.hinan.platform.job.JobKind;
import org.hinan.platform.job.Jobs;
import org.hinan.platform.job.Upload;
import org.hinan.platform.problem.ApiException;
import org.springframework.http.ResponseEntity;

/** A request that brings a file for a layer, to replace it by PUT or add to it by POST. A controller method takes it as a parameter. */
public final class ImportCall {

    private static final String COLUMN = "column.";
    private static final List<String> SETTINGS = List.of("crs", "encoding", "sheet", "layer");

    private final HttpServletRequest request;

    public ImportCall(HttpServletRequest request) {
        this.request = request;
    }

    /** Receives the file, and submits its job. */
    public CompletableFuture<ResponseEntity<Job<ImportResult>>> submit(
            Jobs jobs, JobKind<ImportRequest, ImportResult> kind, String layer) throws IOException {
        JobCall call = JobCall.of(request);
        ImportRequest options = options(layer);
        try (Upload upload = Upload.from(request)) {
            return jobs.submit(kind, options, call, upload);
        }
    }

    /** An unknown parameter is refused: a misspelt dryRun must not replace a layer. */
    private ImportRequest options(String layer) {
        Map<String, String> columns = new TreeMap<>();
        Map<String, String> settings = new HashMap<>();
        boolean dryRun = false;
        for (Map.Entry<String, String> parameter : query().entrySet()) {
            String name = parameter.getKey();
            String value = parameter.getValue();
            if (name.startsWith(COLUMN)) {
                columns.put(name.substring(COLUMN.length()), value);
            } else if (SETTINGS.contains(name)) {
                settings.put(name, value);
            } else if (name.equals("dryRun") && List.of("true", "false").contains(value)) {
                dryRun = value.equals("true");
            } else {
                throw ApiException.badRequest(
                        "'%s=%s' is not understood. An import takes dryRun=true, crs, encoding, sheet, layer and column.FIELD=HEADER."
                                .formatted(name, value));
            }
        }
        return new ImportRequest(
                layer,
                request.getMethod().equals("POST"),
                dryRun,
                new ReadOptions(
                        settings.get("crs"),
                        columns,
                        settings.get("layer"),
                        settings.get("encoding"),
                        settings.get("sheet")));
    }

    /** The query alone. The servlet's own parameters would take in the fields of a multipart body too. */
    private Map<String, String> query() {
        Map<String, String> query = new LinkedHashMap<>();
        for (String pair : requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (!pair.isEmpty()) {
                query.put(decode(parts[0]), parts.length == 2 ? decode(parts[1]) : "");
            }
        }
        return query;
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw ApiException.badRequest("The query is not properly percent-encoded at '%s'.".formatted(text));
        }
    }
}
