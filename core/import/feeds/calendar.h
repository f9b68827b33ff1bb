#pragma once

#include "import/feeds/feed_files.h"
#include "schedule/week.h"

#include <map>
#include <unordered_map>

namespace homeward::gtfs {

/// calendar.txt and calendar_dates.txt, of which a feed may lack either.
class ServiceDays {
public:
    ServiceDays() = default;
    ServiceDays(FeedFiles& files, const Watch& watch);

    /// -1 for a service that has no dates, and so never runs.
    int serviceOf(std::string_view id) const;
    bool runs(int service, QDate date) const;

    QDate first() const { return first_; }
    QDate last() const { return last_; }

private:
    struct Service {
        QDate start;
        QDate end;
        Weekdays days;
        std::map<QDate, bool> exceptions;
    };

    Service& add(std::string_view id);
    void cover(QDate date);
    void readWeeks(FeedTable table);
    void readExceptions(FeedTable table);

    std::unordered_map<std::string, int> indexById_;
    std::vector<Service> services_;
    QDate first_;
    QDate last_;
};

} // namespace homeward::gtfs
