package org.hinan.standalone.machine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where this program's files are: in the checkout that built them, or in an unpacked archive. */
public final class Installation {

    /** The folder of {@code hinan.jar} and its {@code lib}. */
    private final Path folder;

    private Installation(Path folder) {
        this.folder = folder;
    }

    public static Installation current() {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Installation(requireNonNull(jar.getParent()));
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static String version() {
        return requireNonNullElse(Installation.class.getPackage().getImplementationVersion(), "(not from a jar)");
    }

    private boolean isCheckout() {
        return folder.endsWith(Path.of("standalone", "target")) && Files.exists(folder.resolveSibling("pom.xml"));
    }

    /** The root of the checkout, for a command that cannot do without one. */
    public Path checkout(String command) {
        if (!isCheckout()) {
            throw new LaunchException("'hinan %s' needs a checkout of Hinan's source code, and %s is not in one."
                    .formatted(command, folder));
        }
        return folder.resolve("../..").normalize();
    }

    /** The command that runs the gateway or a service by itself. Arguments can be added. */
    public List<String> application(String name) throws IOException {
        if (Files.exists(folder.resolve(Programs.JVM_OPTIONS))) {
            return fromSharedLibraries(folder.resolve("lib").resolve(name + "-" + version() + ".jar"));
        }
        Path root = checkout("up --split");
        Path jar = root.resolve(name).resolve("target").resolve(name + ".jar");
        if (!Files.exists(jar)) {
            throw new LaunchException(jar + " is missing. Build it with: mvn -DskipTests package");
        }
        return Programs.java(root, jar);
    }

    /** An archive has one lib folder for all. Each application takes from it only what its manifest names. */
    private List<String> fromSharedLibraries(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes manifest = file.getManifest().getMainAttributes();
            Stream<Path> libraries = Stream.of(
                            manifest.getValue(Attributes.Name.CLASS_PATH).split(" ", -1))
                    .map(folder::resolve);
            String classPath = Stream.concat(Stream.of(jar), libraries)
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            List<String> command = Programs.java(folder);
            command.addAll(List.of("-cp", classPath, manifest.getValue(Attributes.Name.MAIN_CLASS)));
            return command;
        }
    }
}
