#include "ui/rules/preset_notice.h"

#include "text/rule_words.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {

QWidget* makePresetNotice(Document& document) {
    const auto take = [&document] {
        document.edit(Text::tr("change the rules"), [](Project& project) {
            project.rules = labour::withNewerRules(project.rules, project.preset, *project.olderPreset);
            project.olderPreset.reset();
        });
    };
    const auto decline = [&document] {
        document.edit(Text::tr("keep the older rules"),
                      [](Project& project) { project.olderPreset.reset(); });
    };
    auto* card = new QFrame;
    makeCard(card);
    QLabel* text = paragraph();
    QBoxLayout* row = rowOf(
        {text, linkButton(Text::tr("Check them too"), take), linkButton(Text::tr("Keep my rules"), decline)});
    row->setContentsMargins(12, 4, 8, 4);
    card->setLayout(row);
    card->hide();

    const auto follow = [card, text, &document] {
        const Project& project = document.project();
        const QString news = project.olderPreset
                                 ? newerRulesText(project.preset, project.rules, *project.olderPreset)
                                 : QString();
        text->setText(news + ' ' + Text::tr("With them, its rosters will need a repair."));
        card->setVisible(!news.isEmpty());
    };
    QObject::connect(&document, &Document::changed, card, follow);
    // Once it has a parent, or it would open as a window of its own.
    QMetaObject::invokeMethod(card, follow, Qt::QueuedConnection);
    return card;
}

} // namespace homeward::ui
