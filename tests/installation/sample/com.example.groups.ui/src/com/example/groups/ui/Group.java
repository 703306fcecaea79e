package com.example.groups.ui;

import java.util.List;

/**
 * One line of a .groups file: {@code name;members;meaning;numbers;source}. The last three are empty
 * until the group is filled.
 */
record Group(String name, int members, String meaning, String numbers, String source) {
  static Group parse(String line) {
    String[] fields = line.split(";", 5);
    if (fields.length != 5 || !fields[1].matches("[2-9]|[1-9]\\d")) {
      throw new IllegalArgumentException(
          "expected name;members;meaning;numbers;source, with 2 to 99 members, in: " + line);
    }
    return new Group(fields[0], Integer.parseInt(fields[1]), fields[2], fields[3], fields[4]);
  }

  List<String> fields() {
    return List.of(name, Integer.toString(members), meaning, numbers, source);
  }

  String line() {
    return String.join(";", fields()).replaceAll("\\R", " ");
  }
}
