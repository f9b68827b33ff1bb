#include "ui/import/feed_notice.h"

#include "import/feeds/feed_line.h"
#include "project/import_edits.h"
#include "ui/common/messages.h"
#include "ui/common/offer_card.h"
#include "ui/common/widgets.h"

#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// Empty if cancelled.
QString findFeed(QWidget* parent, const QString& oldPath) {
    const bool isThere = QFileInfo::exists(oldPath);
    QStringList choices{Text::tr("Choose the feed…"), Text::tr("Choose its folder…"), Text::tr("Cancel")};
    if (isThere) {
        choices.prepend(Text::tr("Read it"));
    }
    const QString shown = QDir::toNativeSeparators(oldPath);
    const int choice = ask(
        parent,
        isThere ? Text::tr("Read %1 again?").arg(shown) : Text::tr("The feed is no longer at %1.").arg(shown),
        Text::tr(
            "Its trips replace those in the timetables, with any that you changed there. Trips that come "
            "again keep their pins and crews. You can undo this."),
        choices);
    if (choice == choices.size() - 2) {
        return QFileDialog::getExistingDirectory(parent, Text::tr("Import from GTFS"));
    }
    if (choice == choices.size() - 3) {
        return askFilesToOpen(parent, Text::tr("Import from GTFS"), "GTFS (*.zip)").value(0);
    }
    return choice == 0 ? oldPath : QString();
}

void readFeedAgain(QWidget* parent, Document& document) {
    const FeedSource source = document.project().feed.value();
    const QString path = findFeed(parent, QFileInfo(document.path()).dir().filePath(source.path));
    Imported line;
    const auto read = [&, project = document.project()](const Watch& watch) {
        const Direction& out = project.lines.front().out();
        const BothWays<QString> zones{project.places[out.from].zone, project.places[out.to].zone};
        const gtfs::Feed feed(path, watch);
        const QDate week = std::clamp(project.date, feed.calendar.first(),
                                      std::max(feed.calendar.first(), feed.calendar.last()));
        line = gtfs::lineOfFeed(feed, gtfs::findCrossings(feed, source.stops, watch),
                                {source.stops, week, zones, source.routes});
        refuseIfAny(line.errors);
        refuseIfAny(gtfs::missingDirections(feed, line));
    };
    if (path.isEmpty() ||
        !runWithProgress(parent, Text::tr("Reading…"), Text::tr("Nothing was opened."), read)) {
        return;
    }
    // The terminals may have been renamed since.
    line.renameEnds(originsOf(document.project(), document.project().shown));
    document.edit(Text::tr("import trips"), [&](Project& project) {
        takeImport(project, line, {.line = project.shown, .replaces = true});
    });
    if (!line.remarks.empty()) {
        showProblems(parent, Text::tr("The feed was read, with these warnings."), line.remarks);
    }
}

} // namespace

QWidget* makeFeedNotice(QWidget* parent, Document& document) {
    const auto isPutOff = std::make_shared<bool>(false);
    const auto text = [&document, isPutOff] {
        const auto& feed = document.project().feed;
        return feed && !feed->dates && !*isPutOff
                   ? Text::tr("This project holds one week of its feed, without holidays and seasons.")
                   : QString();
    };
    QPushButton* later = linkButton(Text::tr("Not now"), [isPutOff] { *isPutOff = true; });
    QWidget* card = makeOfferCard(document, text,
                                  {linkButton(Text::tr("Read the feed again…"),
                                              [parent, &document] { readFeedAgain(parent, document); }),
                                   later});
    QObject::connect(later, &QPushButton::clicked, card, &QWidget::hide);
    QObject::connect(&document, &Document::replaced, card, [isPutOff] { *isPutOff = false; });
    return card;
}

} // namespace homeward::ui
