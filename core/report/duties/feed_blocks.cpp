#include "report/duties/feed_blocks.h"

#include "formats/csv_writer.h"
#include "import/feeds/feed.h"
#include "import/feeds/feed_files.h"
#include "text/dates.h"
#include "text/translate.h"

#include <QBuffer>

namespace homeward {
namespace {

/// By the feed's id. A trip that runs at a headway has one row for many buses, and so gets no block.
QHash<QString, QString> blocksByFeedId(const duties::JudgedDay& judged) {
    // The date keeps them apart from the feed's own blocks, and from those of another kind of day.
    const QString prefix = toQDate(judged.day.date).toString("yyyyMMdd_");
    QHash<QString, QString> blocks;
    for (const duties::Block& block : judged.schedule.blocks) {
        for (const duties::Leg& leg : duties::withWholeTrips(block.legs)) {
            if (const QString id = QString::fromStdString(leg.feedId); leg.isTrip() && !id.isEmpty()) {
                blocks.insert(id,
                              blocks.contains(id) ? QString() : prefix + QString::fromStdString(block.name));
            }
        }
    }
    return blocks;
}

/// A journey goes by the id of its first trip, and its further trips need the same bus.
void addLinkedTrips(const gtfs::Feed& feed, QHash<QString, QString>& blocks) {
    for (QStringList open = blocks.keys(); !open.isEmpty();) {
        const QString trip = open.takeLast();
        for (auto [link, end] = feed.continuations.equal_range(trip.toStdString()); link != end; ++link) {
            if (const QString next = QString::fromStdString(link->second); !blocks.contains(next)) {
                blocks.insert(next, blocks.value(trip));
                open << next;
            }
        }
    }
}

} // namespace

QByteArray feedTripsWithBlocks(const Project& project, const duties::JudgedDay& judged, const Watch& watch) {
    if (!project.feed) {
        throw Refusal({}, Text::tr("These trips did not come from a GTFS feed, so there is no trips.txt."));
    }
    QHash<QString, QString> blocks = blocksByFeedId(judged);
    addLinkedTrips(gtfs::Feed(project.feed->path, watch), blocks);
    gtfs::FeedFiles files(project.feed->path);
    CsvReader reader(files.open("trips.txt", watch), ',', {project.feed->path});
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    CsvWriter writer(buffer, {false, ',', false});
    QStringList header;
    while (reader.next()) {
        QStringList cells;
        std::ranges::transform(reader.fields(), std::back_inserter(cells), toText);
        if (cells.join("").trimmed().isEmpty()) {
            continue;
        }
        if (header.isEmpty()) {
            std::ranges::transform(cells, std::back_inserter(header),
                                   [](const QString& cell) { return cell.trimmed(); });
            if (!header.contains("block_id")) {
                header << "block_id";
            }
            writer.row(header);
            continue;
        }
        cells.resize(header.size());
        QString& block = cells[header.indexOf("block_id")];
        block = blocks.value(cells.value(header.indexOf("trip_id")).trimmed(), block);
        writer.row(cells);
    }
    return buffer.data();
}

} // namespace homeward
