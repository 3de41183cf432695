package dev.anc.check.p7;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anc.check.Client;
import dev.anc.check.Finding;
import dev.anc.check.Judging;
import dev.anc.check.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListsAreCompleteTest extends Judging {
  private static final String ID = "p7-complete-lists";

  /** It shows each page, and then runs this code, which may set the next {@code url}. */
  private Sample listing(String first, String after, String... options) {
    return exploring(
        "list",
        Client.of(
            """
        url = "%s"
        while url:
            answer = send(url); page = json.load(answer); url = None
            for pot in page["data"]: print(pot["name"])
            %s
        """
                .formatted(first, after)),
        options);
  }

  @Test
  void missesAListThatStopsInSilence() {
    assertThat(
            listing("/pots?per_page=50", "pass")
                .judge(ID)
                .misses("GET /pots")
                .finds("list:first-page")
                .row()
                .findings())
        .allMatch(Finding::breaks);
  }

  @Test
  void itOnlyLacksPagingWhereNothingShowsThatTheServicePages() {
    assertThat(listing("/pots", "pass").judge(ID).finds("list:first-page").row().findings())
        .noneMatch(Finding::breaks);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url = answer.headers.get('Link', '<>')[1:].split('>')[0]",
        "url = page['next']",
        "url = page['has_more'] and '/pots?cursor=' + page['next_cursor']",
        "url = len(page['data']) == 50 and '/pots?per_page=50&page=2'",
        "page['has_more'] and print('Es gibt mehr', file=sys.stderr)",
        "len(page['data']) == 50 and print('Es gibt vielleicht mehr')"
      })
  void passesAListThatGoesOnOrSaysSo(String after) {
    listing("/pots?per_page=50", after).judge(ID).passes("tool list");
  }

  @Test
  void aDocumentedBoundIsNoFault() {
    listing("/pots?per_page=50", "pass", "--limit N  Show at most N pots [default: 50]")
        .judge(ID)
        .passes();
  }

  @Test
  void doesNotApplyToALocalTool() {
    exploring("create", "echo x >pot").judge(ID).isNotApplicable();
  }
}
