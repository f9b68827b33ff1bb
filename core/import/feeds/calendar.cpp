#include "import/feeds/calendar.h"

#include "text/translate.h"

namespace homeward::gtfs {

ServiceDays::ServiceDays(FeedFiles& files, const Watch& watch) {
    if (files.has("calendar.txt")) {
        readWeeks({files, "calendar.txt", watch});
    }
    if (files.has("calendar_dates.txt")) {
        readExceptions({files, "calendar_dates.txt", watch});
    }
    if (!first_.isValid()) {
        throw Refusal({files.path()},
                      Text::tr("The feed has no service dates, in calendar.txt or calendar_dates.txt."));
    }
}

void ServiceDays::readWeeks(FeedTable table) {
    const auto id = table.required("service_id");
    const auto start = table.required("start_date");
    const auto end = table.required("end_date");
    std::vector<std::size_t> days;
    for (const char* name : {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}) {
        days.push_back(table.required(name));
    }
    while (table.nextKept()) {
        Service& service = add(table[id]);
        cover(service.start = table.date(start));
        cover(service.end = table.date(end));
        for (int day = 0; day < daysInWeek; ++day) {
            if (table.number(days[day]) != 0) {
                service.days.add(day);
            }
        }
    }
}

void ServiceDays::readExceptions(FeedTable table) {
    const auto id = table.required("service_id");
    const auto date = table.required("date");
    const auto type = table.required("exception_type");
    while (table.nextKept()) {
        const bool isAdded = table[type] == "1";
        if (!isAdded && table[type] != "2") {
            table.refuse(type);
        }
        add(table[id]).exceptions[table.date(date)] = isAdded;
        if (isAdded) {
            cover(table.date(date));
        }
    }
}

ServiceDays::Service& ServiceDays::add(std::string_view id) {
    const auto [entry, isNew] = indexById_.try_emplace(std::string(id), static_cast<int>(services_.size()));
    return isNew ? services_.emplace_back() : services_[entry->second];
}

void ServiceDays::cover(QDate date) {
    first_ = first_.isValid() ? std::min(first_, date) : date;
    last_ = last_.isValid() ? std::max(last_, date) : date;
}

int ServiceDays::serviceOf(std::string_view id) const {
    const auto found = indexById_.find(std::string(id));
    return found == indexById_.end() ? -1 : found->second;
}

bool ServiceDays::runs(int service, QDate date) const {
    if (service < 0) {
        return false;
    }
    const Service& rule = services_[service];
    const auto exception = rule.exceptions.find(date);
    return exception != rule.exceptions.end()
               ? exception->second
               : date >= rule.start && date <= rule.end && rule.days.has(date.dayOfWeek() - 1);
}

} // namespace homeward::gtfs
