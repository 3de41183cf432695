package dev.anc.probe.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.anc.text.Json;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LessonsJsonTest {
  @Test
  void everyKindOfLessonComesBack() {
    Lessons lessons =
        new Lessons(
            true,
            false,
            Map.of(
                "GET /pots",
                List.of(
                    new Lesson.Field("lid", "id", FieldType.TEXT),
                    new Lesson.Word("state", "open"),
                    new Lesson.Extra("shelves", FieldType.RECORDS),
                    new Lesson.Status(201),
                    Lesson.Shape.BARE_LIST,
                    new Lesson.OtherState(),
                    new Lesson.OnlyKnownFields())));
    assertThat(LessonsJson.read(LessonsJson.write(lessons))).isEqualTo(lessons);
  }

  @Property(tries = 200, seed = "1")
  void whatIsNoLessonIsPassedOver(@ForAll String type, @ForAll int status) {
    ObjectNode json = Json.object();
    json.putObject("routes")
        .putArray("GET /")
        .add(type)
        .addObject()
        .put("type", "?" + type)
        .put("status", -Math.abs(status / 2));
    assertThat(LessonsJson.read(json).byRoute().get("GET /")).isEmpty();
  }
}
