#pragma once

#include "import/feeds/feed.h"
#include "import/sheets/model/options.h"
#include "project/imported.h"

namespace homeward::ui {

/// Sheets or a feed, as lists from which to choose a company's routes and depots.
struct CompanySource {
    struct Entry {
        QString text;
        bool isChosen = false;
    };

    QList<Entry> routes;
    QList<Entry> depots; ///< The busiest first.

    /// For a feed: how near its stops must be, in metres, to make one place.
    std::optional<int> placeRadius;

    /// Takes places in the two lists. It owns all that it reads. Throws Refusal and Cancelled.
    std::function<Imported(const QList<int>& routes, const QList<int>& depots, int placeRadius, const Watch&)>
        read;
};

// Both are work for a worker thread.

CompanySource sourceOfSheets(const std::vector<Workbook>& books, const ImportOptions& options);
CompanySource sourceOfFeed(const std::shared_ptr<const gtfs::Feed>& feed, const Watch& watch);

} // namespace homeward::ui
