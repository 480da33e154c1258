package org.hinan.standalone.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.hinan.platform.access.Sha256;
import org.hinan.standalone.machine.LaunchException;
import org.hinan.standalone.machine.ProgressLine;
import org.hinan.standalone.suite.DataFolder;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** What {@code hinan up} loads: the extracts that it was given, or on a first start with none, the sample town. */
public final class FirstTowns {

    private static final int MAX_ID_LENGTH = 64;

    private final ApiClient api;
    private final DataFolder folder;
    private final String database;

    /** One folder can serve several databases in turn, so what it records of each goes under that one's name. */
    public FirstTowns(ApiClient api, DataFolder folder, String database) {
        this.database = database;
        this.api = api;
        this.folder = folder;
    }

    /** Checks the files before anything is started. */
    public static void requireReadable(List<Path> extracts) {
        Map<String, Path> byArea = new HashMap<>();
        for (Path extract : extracts) {
            if (!Files.isRegularFile(extract) || !Files.isReadable(extract)) {
                throw new LaunchException("There is no readable file " + extract + ".");
            }
            Path other = byArea.put(areaOf(extract), extract);
            if (other != null) {
                throw new LaunchException(
                        "%s and %s would both be area '%s'. Rename one.".formatted(other, extract, areaOf(extract)));
            }
        }
    }

    /** The file's name without its endings, in the characters that an id allows. */
    public static String areaOf(Path extract) {
        String id = nameOf(extract).replaceAll("[^A-Za-z0-9._-]+", "-").replaceAll("^[._-]+|-+$", "");
        if (id.isEmpty()) {
            return "area-" + Sha256.hex(nameOf(extract)).substring(0, 6);
        }
        return id.substring(0, Math.min(id.length(), MAX_ID_LENGTH));
    }

    private static String nameOf(Path extract) {
        return extract.getFileName().toString().replaceFirst("(?i)(?<=.)(\\.(osm|pbf|xml|gz|bz2))+$", "");
    }

    public void load(List<Path> extracts) throws IOException, InterruptedException {
        Map<String, JsonNode> areas = new HashMap<>();
        api.get("/areas")
                .path("items")
                .forEach(area -> areas.put(area.path("id").asString(), area));
        for (Path extract : extracts) {
            try {
                loadExtract(extract, areas.get(areaOf(extract)));
            } catch (LaunchException refusal) {
                throw new LaunchException(extract + " was not loaded. " + refusal.getMessage(), refusal);
            }
        }
        // The marker keeps a deleted sample from coming back.
        Path started = folder.resolve("started-" + database);
        if (extracts.isEmpty()
                && !Files.exists(started)
                && areas.values().stream().allMatch(SampleLoader::isUnfinished)) {
            new SampleLoader(api).load();
        }
        Files.writeString(started, "");
    }

    private void loadExtract(Path extract, @Nullable JsonNode existing) throws IOException, InterruptedException {
        String area = areaOf(extract);
        String path = "/areas/" + area;
        Path record = folder.resolve("loaded-" + database + "-" + area);
        String hash = hashOf(extract);
        if (existing != null
                && existing.at("/counts/links").asLong() > 0
                && Files.exists(record)
                && Files.readString(record).equals(hash)) {
            System.out.printf("Area '%s' was already loaded from this file.%n", area);
            return;
        }
        if (existing == null) {
            api.call("PUT", path, Map.of("name", nameOf(extract)));
        }
        JsonNode imported;
        try (ProgressLine line = new ProgressLine("Loading %s as area '%s'".formatted(extract.getFileName(), area))) {
            imported = api.resultOf(
                    api.upload("PUT", path + "/osm", HttpRequest.BodyPublishers.ofFile(extract)), line::report);
            line.outcome(
                    "%s links, %s buildings".formatted(imported.at("/counts/links"), imported.at("/counts/buildings")));
        } catch (LaunchException refusal) {
            if (existing == null) {
                api.delete(path);
            }
            throw refusal;
        }
        printWarnings(imported);
        JsonNode estimated;
        try (ProgressLine line = new ProgressLine("Estimating shelters and people")) {
            estimated = api.resultOf(
                    api.call("POST", path + "/estimates", Map.of("shelters", true, "capacities", true, "people", true)),
                    line::report);
            line.outcome("%s shelters, %s persons".formatted(estimated.path("shelters"), estimated.path("persons")));
        }
        printWarnings(estimated);
        Files.writeString(record, hash);
    }

    private static void printWarnings(JsonNode result) {
        result.path("warnings").forEach(warning -> System.out.println("  " + warning.asString()));
    }

    private static String hashOf(Path file) throws IOException {
        MessageDigest digest = Sha256.digest();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
