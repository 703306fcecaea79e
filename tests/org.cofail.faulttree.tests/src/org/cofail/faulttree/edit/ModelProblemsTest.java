package org.cofail.faulttree.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofail.faulttree.Model;
import org.junit.jupiter.api.Test;

class ModelProblemsTest {
  @Test
  void eachFaultIsListedOnceAtItsOwnLine() {
    Model model =
        Texts.model(
            """
        <define-gate name='empty'><and/></define-gate>
        <define-gate name='vote'><atleast min='3'><event name='nowhere'/><event name='loop'/></atleast></define-gate>
        <define-gate name='loop'><or><event name='vote'/><event name='none'/><event name='none'/></or></define-gate>
        <define-basic-event name='none'/>
        <define-basic-event name='large'><system-mission-time/></define-basic-event>
        <define-basic-event name='victim'><parameter name='p'/></define-basic-event>
        <define-parameter name='p'><add><parameter name='p'/><parameter name='lost'/></add></define-parameter>
        <define-CCF-group name='G' model='MGL'><members><basic-event name='x'/><basic-event name='y'/></members><factor><int value='2'/></factor></define-CCF-group>
        <define-substitution/>
        """);
    assertThat(
            ModelProblems.of(model, 24).stream()
                .map(
                    each ->
                        each.place().line()
                            + (each.error() ? " error " : " warning ")
                            + each.message()))
        .containsExactly(
            "2 error the gate 'empty' has no inputs to its <and>; add some, or remove it",
            "3 error the gate 'vote' needs 3 inputs to its <atleast>, and has 2",
            "3 error the event 'nowhere' is not defined",
            "4 error gates form a cycle: vote -> loop -> vote",
            "4 warning the gate 'loop' has the input 'none' twice",
            "5 error the probability of 'none' is not given",
            "6 error the probability of 'large' is 24.0, expected a number from 0 to 1",
            "8 error parameters form a cycle: p -> p",
            "8 error the parameter 'lost' is not defined",
            "9 error the total probability (distribution) of CCF group 'G' is not given",
            "9 error a factor of CCF group 'G' is 2.0, expected a number from 0 to 1",
            "10 warning substitutions are not applied, so results may differ from those of a tool that applies them.");
  }

  @Test
  void aVeryLongCycleNeedsNoStack() {
    int count = 30_000;
    Model model =
        Texts.model(
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        "<define-gate name='g"
                            + i
                            + "'><gate name='g"
                            + (i + 1) % count
                            + "'/></define-gate>")
                .collect(Collectors.joining()));
    assertThat(ModelProblems.of(model, 1))
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).endsWith("g18 -> ... -> g29999 -> g0"));
  }
}
