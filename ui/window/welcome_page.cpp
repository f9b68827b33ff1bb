#include "ui/window/welcome_page.h"

#include "ui/common/widgets.h"
#include "ui/window/files.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QPushButton>

namespace homeward::ui {
namespace {

QBoxLayout* titledList(const QString& title) {
    QLabel* heading = plainLabel(title);
    makeHeading(heading);
    QBoxLayout* list = columnOf({heading});
    list->setSpacing(4);
    list->setAlignment(Qt::AlignTop);
    return list;
}

} // namespace

QWidget* makeWelcomePage(Files& files, const std::function<void()>& showSearch) {
    auto* card = new QFrame;
    makeCard(card);
    QLabel* title = plainLabel("Homeward");
    makeHeading(title, 2.3);
    QPushButton* open = button(Text::tr("Open timetables…"), [&files] { files.open(); });
    makePrimary(open);
    const auto paste = [&files] { files.paste(QApplication::clipboard()->text(), std::nullopt); };

    QBoxLayout* tries = titledList(Text::tr("Try a made-up sample"));
    for (const Sample& sample : samples()) {
        tries->addWidget(linkButton(sample.title, [&files, sample] { files.openSample(sample); }));
    }
    tries->addWidget(linkButton(Text::tr("See how the search works"), showSearch));
    QBoxLayout* lists = rowOf({widgetOf(tries)});
    if (const QList<QStringList> recent = recentFiles().mid(0, 5); !recent.isEmpty()) {
        QBoxLayout* list = titledList(Text::tr("Recent"));
        for (const QStringList& paths : recent) {
            list->addWidget(linkButton(
                plainMenuText(card->fontMetrics().elidedText(recentTitle(paths), Qt::ElideMiddle, 320)),
                [&files, paths] { files.open(paths); }));
        }
        lists->addWidget(widgetOf(list));
    }

    QBoxLayout* column = columnOf(
        {title,
         paragraph(Text::tr(
             "Give it the timetables between two towns. It pairs the trips into round trips and picks each "
             "crew's depot, so that the longest time any crew is away from home is the least possible.")),
         widgetOf(rowOf({open, button(Text::tr("Paste from a spreadsheet"), paste),
                         button(Text::tr("Type a new line"), [&files] { files.newLine(); }), nullptr})),
         paragraph(Text::tr("Choose both timetables at once, or drop them here: CSV, Excel, ODS or a GTFS "
                            "feed. Three columns are enough: trip, departure and arrival."),
                   Tone::Muted),
         linkButton(Text::tr("Open a whole company, of many lines and depots…"),
                    [&files] { files.import(Preview::AsCompany); }),
         widgetOf(lists)},
        36);
    column->setSpacing(18);
    card->setLayout(column);
    card->setFixedWidth(card->fontMetrics().averageCharWidth() * 112);

    QWidget* page = widgetOf(columnOf({nullptr, widgetOf(rowOf({nullptr, card, nullptr})), nullptr}));
    page->setFocusProxy(open);
    localAction(page, Text::tr("Paste"), QKeySequence::Paste, paste);
    return page;
}

} // namespace homeward::ui
