package org.cofail.estimation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cofail.estimation.handover.Role;
import org.cofail.estimation.option.Option;
import org.cofail.estimation.table.TableKind;

/** All that menus, forms, help pages and option checks know of an estimator. Immutable. */
public final class Description {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9-]*(\\.[a-z][a-z0-9-]*)+");

  private final String id;
  private final String label;
  private final String version;
  private final String purpose;
  private final String source;
  private final int preference;
  private final List<TableKind> tableKinds;
  private final List<Option<?>> options;
  private final List<Output> outputs;
  private final Set<Role> fills;

  private Description(Builder builder) {
    id = builder.id;
    label = builder.label;
    version = builder.version;
    purpose = builder.purpose;
    source = builder.source;
    preference = builder.preference;
    tableKinds = List.copyOf(builder.tableKinds);
    options = List.copyOf(builder.options.values());
    outputs = List.copyOf(builder.outputs);
    fills = Collections.unmodifiableSet(EnumSet.copyOf(builder.fills));
  }

  /**
   * Starts a description.
   *
   * @param id {@code family.method}, in lower case with hyphens; it never changes
   * @param label a short name for menus
   */
  public static Builder of(String id, String label) {
    if (!ID.matcher(id).matches()) {
      throw new IllegalArgumentException("an estimator's id is like family.method, not " + id);
    }
    return new Builder(id, label);
  }

  /** The lasting name, {@code family.method}. */
  public String id() {
    return id;
  }

  /** A short name for menus. */
  public String label() {
    return label;
  }

  /** The version of the calculation, which provenance records. */
  public String version() {
    return version;
  }

  /** A sentence or two on when to use it. */
  public String purpose() {
    return purpose;
  }

  /** The publication that it follows. */
  public String source() {
    return source;
  }

  /** Of the estimators that suit a table and a target, the highest is the usual one. */
  public int preference() {
    return preference;
  }

  /** The kinds of table that it reads; at least one. */
  public List<TableKind> tableKinds() {
    return tableKinds;
  }

  /** Its options, in the order in which to show them. */
  public List<Option<?>> options() {
    return options;
  }

  /** Whether it has an option with this key. */
  public boolean takes(String key) {
    return options.stream().anyMatch(option -> option.accepts(key));
  }

  /** Every name that its results can hold. */
  public List<Output> outputs() {
    return outputs;
  }

  /** The explanation of one name in its results. */
  public Optional<Output> output(String name) {
    return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
  }

  /** The parts of a model that its results can fill; empty if they are only for reading. */
  public Set<Role> fills() {
    return fills;
  }

  /** Collects the parts of a description. A purpose, a source and a table kind are required. */
  public static final class Builder {
    private final String id;
    private final String label;
    private String version = "1";
    private String purpose = "";
    private String source = "";
    private int preference;
    private final List<TableKind> tableKinds = new ArrayList<>();
    private final Map<String, Option<?>> options = new LinkedHashMap<>();
    private final List<Output> outputs = new ArrayList<>();
    private final EnumSet<Role> fills = EnumSet.noneOf(Role.class);

    private Builder(String id, String label) {
      this.id = id;
      this.label = label;
    }

    /** "1" unless set. Change it whenever the same input gives other numbers. */
    public Builder version(String value) {
      version = value;
      return this;
    }

    /** Says when to use the estimator. */
    public Builder purpose(String value) {
      purpose = value;
      return this;
    }

    /** Names the publication that it follows. */
    public Builder source(String value) {
      source = value;
      return this;
    }

    /** 0 unless set; see {@link Description#preference()}. */
    public Builder preference(int value) {
      preference = value;
      return this;
    }

    /** Adds kinds of table that it reads. */
    public Builder reads(TableKind... kinds) {
      tableKinds.addAll(List.of(kinds));
      return this;
    }

    /** Adds options, whose keys must differ. */
    public Builder options(Option<?>... added) {
      return options(List.of(added));
    }

    /** Adds options, whose keys must differ. */
    public Builder options(List<? extends Option<?>> added) {
      for (Option<?> option : added) {
        if (options.containsKey(option.key())) {
          throw new IllegalArgumentException(id + " declares " + option.key() + " twice");
        }
        options.put(option.key(), option);
      }
      return this;
    }

    /** Adds explanations of outputs. */
    public Builder outputs(Output... added) {
      return outputs(List.of(added));
    }

    /** Adds explanations of outputs. */
    public Builder outputs(List<Output> added) {
      outputs.addAll(added);
      return this;
    }

    /** Adds parts of a model that its results can fill. */
    public Builder fills(Role... roles) {
      fills.addAll(List.of(roles));
      return this;
    }

    /** The finished description. */
    public Description build() {
      if (purpose.isBlank() || source.isBlank() || tableKinds.isEmpty()) {
        throw new IllegalStateException(id + " needs a purpose, a source and a table kind");
      }
      return new Description(this);
    }
  }
}
