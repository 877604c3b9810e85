package org.commonplace.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import fish.payara.micro.PayaraMicro;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Repacks Payara Micro as one flat jar, without the modules that the site does not use. As published it holds over 300 jars,
 * which it unpacks at every start and searches one by one for every class, and which class-data sharing cannot archive.
 */
public final class ServerJarBuilder {
    private static final String MODULES = "MICRO-INF/runtime/";
    private static final String DOMAIN = "MICRO-INF/domain/domain.xml";
    /** Hibernate goes on the manifest's class path, because {@code --addlibs} needs Payara's own class loader, which a flat jar does not use. */
    private static final String HIBERNATE = "hibernate/hibernate-core.jar hibernate/hibernate-commons-annotations.jar"
            + " hibernate/byte-buddy.jar hibernate/jandex.jar hibernate/antlr4-runtime.jar";

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    /** Payara reads every file with one of these names, so the copies from all modules are merged. For other names it reads only the first. */
    private static final Pattern MERGED_FILES =
            Pattern.compile("META-INF/(services|hk2-locator|loggerinfo|logmessages)/.+");

    private static final Pattern LICENSE_FILES = Pattern.compile("(?i)(META-INF/)?[^/]*(LICENSE|NOTICE)[^/]*");

    /** These files describe a single module, and would be wrong for the combined jar. */
    private static final Pattern PER_MODULE_FILES =
            Pattern.compile("META-INF/(MANIFEST\\.MF|INDEX\\.LIST|beans\\.xml|maven/.*)|(.*/)?module-info\\.class");

    private final ZipOutputStream out;
    private final ModuleExclusions exclusions;
    private final Set<String> written = new HashSet<>();
    private final Map<String, ByteArrayOutputStream> merged = new TreeMap<>();

    private ServerJarBuilder(ZipOutputStream out, ModuleExclusions exclusions) {
        this.exclusions = exclusions;
        this.out = out;
    }

    /** The arguments are the file that lists the modules to exclude, and the jar to write. */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        Path source = location(PayaraMicro.class);
        Path omissions = Path.of(arguments[0]);
        Path target = Path.of(arguments[1]);
        String inputs = source.getFileName() + " " + Files.readString(omissions).hashCode() + " " + ownChecksum();
        if (Files.exists(target) && isMadeFrom(target, inputs)) {
            return;
        }
        Path temporary = target.resolveSibling(target.getFileName() + ".tmp");
        try (JarFile payara = new JarFile(source.toFile());
                ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(temporary)))) {
            out.setComment(inputs);
            new ServerJarBuilder(out, new ModuleExclusions(Files.readAllLines(omissions))).repack(payara);
        }
        Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
    }

    private static Path location(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static int ownChecksum() throws IOException, URISyntaxException {
        Path classFile = location(ServerJarBuilder.class)
                .resolve(ServerJarBuilder.class.getName().replace('.', '/') + ".class");
        return Arrays.hashCode(Files.readAllBytes(classFile));
    }

    private static boolean isMadeFrom(Path jar, String inputs) throws IOException {
        try (ZipFile existing = new ZipFile(jar.toFile())) {
            return inputs.equals(existing.getComment());
        }
    }

    private void repack(JarFile payara) throws IOException {
        write(JarFile.MANIFEST_NAME, manifest(payara.getManifest()));
        for (ZipEntry entry : Collections.list(payara.entries())) {
            String name = entry.getName();
            try (InputStream in = payara.getInputStream(entry)) {
                if (name.startsWith(MODULES) && name.endsWith(".jar")) {
                    addModule(name.substring(MODULES.length()), in);
                } else if (name.equals(DOMAIN)) {
                    add(name, withoutBatch(in.readAllBytes()));
                } else {
                    // Payara looks for its resource adapters at the root of the class path.
                    add(name.replace(MODULES, ""), in.readAllBytes());
                }
            }
        }
        exclusions.checkAllMatched();
        for (Map.Entry<String, ByteArrayOutputStream> file : merged.entrySet()) {
            write(file.getKey(), file.getValue().toByteArray());
        }
    }

    /** Removes the batch settings, because Payara logs an error for the settings of a missing module. */
    private static byte[] withoutBatch(byte[] domain) {
        return new String(domain, UTF_8)
                .replaceFirst("<batch-runtime-configuration.*</batch-runtime-configuration>", "")
                .getBytes(UTF_8);
    }

    private static byte[] manifest(Manifest original) throws IOException {
        Manifest manifest = new Manifest(original);
        manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, HIBERNATE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    private void addModule(String module, InputStream jar) throws IOException {
        if (exclusions.excludes(module)) {
            return;
        }
        try (ZipInputStream in = new ZipInputStream(jar)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String name = entry.getName();
                if (LICENSE_FILES.matcher(name).matches()) {
                    add("META-INF/licenses/" + module + "/" + name.replace("META-INF/", ""), in.readAllBytes());
                } else if (!exclusions.excludes(module + "!" + name)) {
                    add(name, in.readAllBytes());
                }
            }
        }
    }

    private void add(String name, byte[] content) throws IOException {
        if (MERGED_FILES.matcher(name).matches()) {
            ByteArrayOutputStream all = merged.computeIfAbsent(name, key -> new ByteArrayOutputStream());
            all.writeBytes(content);
            all.writeBytes("\n\n".getBytes(UTF_8));
        } else if (!PER_MODULE_FILES.matcher(name).matches()) {
            write(name, content);
        }
    }

    private void write(String name, byte[] content) throws IOException {
        if (!name.isEmpty() && written.add(name)) {
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(FIXED_TIME);
            out.putNextEntry(entry);
            out.write(content);
        }
    }
}
