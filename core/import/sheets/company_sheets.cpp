#include "import/sheets/company_sheets.h"

#include "import/sheets/layout/find_layout.h"
#include "import/sheets/reading/section_reader.h"
#include "import/sheets/reading/unread.h"
#include "text/limits.h"

#include <QFileInfo>

namespace homeward {
namespace {

Endpoints endsOfFile(const Workbook& book, const std::vector<Workbook>& books) {
    for (const Workbook& other : books) {
        if (const auto route = &other == &book ? std::nullopt : endsInFileNames(book.file, other.file)) {
            return *route;
        }
    }
    return endsInTitle(QFileInfo(book.file).completeBaseName()).value_or(Endpoints{});
}

class CompanyReader {
public:
    void read(const Workbook& book, const ImportOptions& options) {
        const std::vector<Workbook> books{book};
        const Layout layout = findLayout(books, options);
        Reading reading{{}, layout.ledger};
        for (const Section& section : layout.sections) {
            if (section.from) {
                readInto(section, options, reading);
            } else {
                ImportedLine leftOut;
                readSection(section, options, leftOut, reading);
            }
        }
        append(company_.errors, layout.doubts);
        append(company_.remarks, reportUnread(books, layout, reading.ledger));
        append(company_.remarks, layout.remarks);
        append(company_.remarks, reading.imported.remarks);
    }

    Imported result() {
        company_.lines.removeIf(
            [](const ImportedLine& line) { return line.tripCount() == 0 && line.errors.empty(); });
        QStringList names;
        for (const ImportedLine& line : std::as_const(company_.lines)) {
            names << line.origins.out << line.origins.back;
        }
        names.removeDuplicates();
        for (const QString& name : std::as_const(names)) {
            company_.places.push_back({name});
        }
        company_.remarks = groupedByKind(company_.remarks);
        return std::move(company_);
    }

private:
    void readInto(Section section, const ImportOptions& options, Reading& reading) {
        const Endpoints& route = section.course.ends;
        const std::pair<QString, QString> ends = std::minmax(route.from, route.to);
        const auto [known, isNew] = indexOf_.try_emplace(ends, company_.lines.size());
        if (isNew) {
            company_.lines.push_back({.origins = {route.from, route.to}});
        }
        ImportedLine& line = company_.lines[known->second];
        section.from = route.from == line.origins.out ? LineWay::Out : LineWay::Back;
        readSection(section, options, line, reading);
        append(line.errors, std::exchange(reading.imported.errors, {}));
        if (line.trips[*section.from].size() > limits::departures) {
            line.errors = {{section.table->place(), tooManyDepartures()}};
        }
    }

    Imported company_;
    std::map<std::pair<QString, QString>, qsizetype> indexOf_;
};

} // namespace

Imported companyOfSheets(const std::vector<Workbook>& books, ImportOptions options) {
    options.takesEveryLine = true;
    CompanyReader reader;
    for (const Workbook& book : books) {
        options.terminals = endsOfFile(book, books);
        reader.read(book, options);
    }
    return reader.result();
}

} // namespace homeward
