package org.hinan.platform.job;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.hinan.platform.access.Sha256;
import org.hinan.platform.problem.ApiException;
import org.springframework.http.HttpStatus;
import org.springframework.util.StreamUtils;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;

/** A file that came with a request, held on disk until it is closed. */
public record Upload(Path file, String sha256) implements AutoCloseable {

    public static final long MAX_BYTES = 512L << 20;

    /** Takes the raw body, or the one file of a multipart body. */
    public static Upload from(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > MAX_BYTES) {
            throw tooLarge();
        }
        Path file = Files.createTempFile("hinan-upload", null);
        MessageDigest digest = Sha256.digest();
        try (InputStream body = bodyOf(request);
                OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
            long bytes = StreamUtils.copyRange(body, out, 0, MAX_BYTES);
            if (bytes > MAX_BYTES) {
                throw tooLarge();
            }
            if (bytes == 0) {
                throw ApiException.badRequest(
                        "The file is empty. Send it as the request body, as with curl --data-binary @FILE.");
            }
        } catch (IOException | RuntimeException failure) {
            Files.delete(file);
            throw failure;
        }
        return new Upload(file, HexFormat.of().formatHex(digest.digest()));
    }

    private static InputStream bodyOf(HttpServletRequest request) throws IOException {
        if (!(request instanceof MultipartRequest multipart)) {
            return request.getInputStream();
        }
        List<MultipartFile> files;
        try {
            files = multipart.getMultiFileMap().values().stream()
                    .flatMap(List::stream)
                    .toList();
        } catch (MaxUploadSizeExceededException tooLarge) {
            throw tooLarge();
        } catch (MultipartException malformed) {
            throw ApiException.badRequest("The multipart body is malformed or cut short. Send the file again.");
        }
        if (files.size() != 1) {
            throw ApiException.badRequest("The multipart body has %d files. Send exactly one.".formatted(files.size()));
        }
        return files.get(0).getInputStream();
    }

    private static ApiException tooLarge() {
        return new ApiException(
                HttpStatus.CONTENT_TOO_LARGE,
                "The file is over the limit of %d MiB. Cut it down to the town.".formatted(MAX_BYTES >> 20));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
