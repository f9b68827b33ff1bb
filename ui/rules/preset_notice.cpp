#include "ui/rules/preset_notice.h"

#include "labour/rule_choices.h"
#include "text/rule_words.h"
#include "ui/common/offer_card.h"
#include "ui/common/widgets.h"

#include <QPushButton>

namespace homeward::ui {

QWidget* makePresetNotice(Document& document) {
    const auto take = [&document] {
        document.edit(Text::tr("change the rules"), [](Project& project) {
            project.rules = labour::withNewerRules(project.rules, *project.olderPreset);
            project.olderPreset.reset();
        });
    };
    const auto decline = [&document] {
        document.edit(Text::tr("keep the older rules"),
                      [](Project& project) { project.olderPreset.reset(); });
    };
    const auto text = [&document] {
        const Project& project = document.project();
        const QString news =
            project.olderPreset ? newerRulesText(project.rules, *project.olderPreset) : QString();
        return news.isEmpty() ? news : news + ' ' + Text::tr("With them, its rosters will need a repair.");
    };
    return makeOfferCard(
        document, text,
        {linkButton(Text::tr("Check them too"), take), linkButton(Text::tr("Keep my rules"), decline)});
}

} // namespace homeward::ui
