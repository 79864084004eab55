package obligo;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.IValidationSupport;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r4.formats.JsonParser;
import org.hl7.fhir.r4.model.Resource;

/** The definitions of unpacked packages, each parsed when the validator first asks for it. */
final class Definitions implements IValidationSupport {
  /** A line of a package's index; `base` marks FHIR's own types. */
  static final class Entry {
    String type, url, version, file;
    boolean base;
  }

  /** Every guide has the same base types, and converting them is most of the start-up time. */
  private static final Map<String, Resource> BASE_TYPES = new HashMap<>();

  private final FhirContext fhir;
  private final Map<String, List<Entry>> byUrl = new HashMap<>();
  private final List<Entry> baseTypes = new ArrayList<>();
  private final Map<String, Resource> parsed = new HashMap<>();

  /** Where two packages define one canonical, the earlier wins. */
  Definitions(FhirContext fhir, List<String> packages) throws IOException {
    this.fhir = fhir;
    for (String folder : packages) {
      String index = Files.readString(Path.of(folder, "index.json"));
      for (Entry entry : new Gson().fromJson(index, Entry[].class)) {
        entry.file = Path.of(folder, "package", entry.file).toString();
        byUrl.computeIfAbsent(entry.url, url -> new ArrayList<>()).add(entry);
        if (entry.base) baseTypes.add(entry);
      }
    }
  }

  private static Resource parse(String file) {
    try {
      Resource resource = new JsonParser(true).parse(Files.readAllBytes(Path.of(file)));
      if (resource instanceof org.hl7.fhir.r4.model.DomainResource domain) domain.setText(null);
      return resource;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Resource load(Entry entry) {
    return (entry.base ? BASE_TYPES : parsed).computeIfAbsent(entry.file, Definitions::parse);
  }

  /** A pinned version that no package has falls back to the nearest package's. */
  private Resource find(String type, String canonical) {
    if (canonical == null) return null;
    String[] parts = canonical.split("\\|", 2);
    Entry nearest = null;
    for (Entry entry : byUrl.getOrDefault(parts[0], List.of())) {
      if (type != null && !type.equals(entry.type)) continue;
      if (parts.length == 2 && parts[1].equals(entry.version)) return load(entry);
      if (nearest == null) nearest = entry;
    }
    return nearest == null ? null : load(nearest);
  }

  private static String pinned(String url, String version) {
    return version == null || url == null || url.contains("|") ? url : url + "|" + version;
  }

  @Override
  public FhirContext getFhirContext() {
    return fhir;
  }

  /** HAPI lists definitions only to learn the base types; it fetches profiles by canonical. */
  @Override
  @SuppressWarnings("unchecked")
  public <T extends IBaseResource> List<T> fetchAllStructureDefinitions() {
    return (List<T>) baseTypes.stream().map(this::load).toList();
  }

  @Override
  public IBaseResource fetchStructureDefinition(String url) {
    boolean bareName = url != null && !url.contains(":");
    return find("StructureDefinition", bareName ? URL_PREFIX_STRUCTURE_DEFINITION + url : url);
  }

  @Override
  public IBaseResource fetchStructureDefinition(String url, String version) {
    return fetchStructureDefinition(pinned(url, version));
  }

  @Override
  public IBaseResource fetchValueSet(String url) {
    return find("ValueSet", url);
  }

  @Override
  public IBaseResource fetchValueSet(String url, String version) {
    return fetchValueSet(pinned(url, version));
  }

  @Override
  public IBaseResource fetchCodeSystem(String url) {
    return find("CodeSystem", url);
  }

  @Override
  public IBaseResource fetchCodeSystem(String url, String version) {
    return fetchCodeSystem(pinned(url, version));
  }
}
