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

QWidget* makeLists(Files& files, const std::function<void()>& showSearch, const QFontMetrics& metrics) {
    QBoxLayout* tries = titledList(Text::tr("Try a made-up sample"));
    for (const Sample& sample : samples()) {
        tries->addWidget(linkButton(sample.title, [&files, sample] { files.openSample(sample); }));
    }
    tries->addWidget(linkButton(Text::tr("See how the search works"), showSearch));
    QBoxLayout* lists = rowOf({widgetOf(tries)});
    if (const QList<QStringList> recent = recentFiles().mid(0, 5); !recent.isEmpty()) {
        QBoxLayout* list = titledList(Text::tr("Recent"));
        for (const QStringList& paths : recent) {
            list->addWidget(
                linkButton(plainMenuText(metrics.elidedText(recentTitle(paths), Qt::ElideMiddle, 320)),
                           [&files, paths] { files.open(paths); }));
        }
        lists->addWidget(widgetOf(list));
    }
    return widgetOf(lists);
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

    QBoxLayout* line = titledList(Text::tr("A line between two towns"));
    line->addWidget(
        paragraph(Text::tr("Give it both timetables. Three columns are enough: trip, departure and arrival."),
                  Tone::Muted));
    line->addWidget(open);
    line->addWidget(button(Text::tr("Paste from a spreadsheet"), paste));
    line->addWidget(button(Text::tr("Type a new line"), [&files] { files.newLine(); }));

    QBoxLayout* town = titledList(Text::tr("A town's network"));
    town->addWidget(
        paragraph(Text::tr("Or a company of many lines. Give it a GTFS feed, or a table with From and To."),
                  Tone::Muted));
    town->addWidget(button(Text::tr("Open a network…"), [&files] { files.import(Preview::AsCompany); }));
    town->addWidget(button(Text::tr("Save a blank workbook") + "…", [&files] { files.saveBlankWorkbook(); }));

    QBoxLayout* finished = titledList(Text::tr("Look round"));
    finished->addWidget(paragraph(
        Text::tr("Made-up samples, planned from the timetable to this month's roster."), Tone::Muted));
    finished->addWidget(
        button(Text::tr("A finished line"), [&files] { files.openFinished(samples().at(1)); }));
    finished->addWidget(
        button(Text::tr("A finished town"), [&files] { files.openFinished(samples().back()); }));

    QBoxLayout* ways = rowOf({});
    ways->setSpacing(28);
    for (QBoxLayout* way : {line, town, finished}) {
        way->setSpacing(6);
        ways->addWidget(widgetOf(way), 1);
    }
    QBoxLayout* column =
        columnOf({title,
                  paragraph(Text::tr("It plans your buses, duties and rota, makes each month's roster, and "
                                     "keeps the record. Drop files here: CSV, Excel, ODS or GTFS.")),
                  widgetOf(ways), makeLists(files, showSearch, card->fontMetrics())},
                 32);
    column->setSpacing(18);
    card->setLayout(column);
    card->setFixedWidth(card->fontMetrics().averageCharWidth() * 136);

    QWidget* page = widgetOf(columnOf({nullptr, widgetOf(rowOf({nullptr, card, nullptr})), nullptr}));
    page->setFocusProxy(open);
    localAction(page, Text::tr("Paste"), QKeySequence::Paste, paste);
    return page;
}

} // namespace homeward::ui
