#include "import/sheets/reading/unread.h"

#include "import/sheets/reading/varying.h"
#include "import/sheets/settling/file_days.h"
#include "text/days_in_prose.h"
#include "text/time_spellings.h"
#include "text/translate.h"
#include "text/vocabulary.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace homeward {
namespace {

/// A sheet has few different texts. The bound keeps a huge one of nothing but words quick.
constexpr qsizetype mostTexts = 20'000;

enum class Content { Nothing, Time, Days, DaysInUse, Date, SeveralTrips, NoteOfATime, TooMuch };

bool standsForSeveralTrips(const QString& text) {
    static const QRegularExpression list(R"(\d[:.]\d\d\s*[,;]\s*\d\d?[:.]\d\d)");
    const std::vector<Token> tokens = tokenize(text);
    const auto has = [&](Meaning meaning) { return anyMeans(tokens, meaning); };
    // A column may give each word a row of its own.
    const bool isBare = std::ranges::all_of(
        tokens, [](const Token& token) { return !token.isWord() || token.means(Meaning::Every); });
    return has(Meaning::Hourly) || text.contains(list) ||
           (has(Meaning::Every) &&
            (has(Meaning::InMinutes) || has(Meaning::InHours) || (isBare && text.size() > 3)));
}

bool hasDate(const QString& text) {
    static const QRegularExpression date(
        R"(\b(?:\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1(?:19|20)?\d\d|\d\d?\.? \p{L}{3,}\.? 20\d\d|\p{L}{3,}\.? \d\d?,? 20\d\d)(?![\d-]))");
    static const QRegularExpression withoutYear(
        R"(\b\d\d?(?:st|nd|rd|th)?\.? ?(\p{L}{3,})|(\p{L}{3,})\.? ?\d\d?\b(?!:))",
        QRegularExpression::UseUnicodePropertiesOption);
    for (const auto& match : withoutYear.globalMatch(text.left(200))) {
        if (monthNamed(match.captured(1) + match.captured(2)) > 0) {
            return true;
        }
    }
    return text.size() >= 6 && text.contains(date);
}

/// A name has no room for spaces and slashes: "line_7_2027_06_01", "times20270601".
bool hasDateInName(QString name) {
    static const QRegularExpression date(
        R"((?<!\d)20\d\d([ .-]?)(?:0[1-9]|1[0-2])\1(?:0[1-9]|[12]\d|3[01])(?!\d))");
    name.replace('_', ' ');
    return name.contains(date) || hasDate(name) || hasDate(QString(name).replace('-', ' ')) ||
           hasDate(QString(name).replace(' ', '.'));
}

Problem dateNotRead(const FilePlace& place, const QString& text) {
    return {place, Text::tr("Not read: the date in %1.").arg(quoted(text))};
}

Problem noteNotApplied(const FilePlace& place, const QString& note) {
    return {place, Text::tr("The note %1 was not applied. Check the days of the trips that it concerns.")
                       .arg(quoted(note))};
}

/// Cells, given column by column, as few rectangles.
class Rectangles {
public:
    void add(Position cell) {
        if (run_ && run_->left == cell.column && run_->bottom + 1 == cell.row) {
            ++run_->bottom;
            return;
        }
        close();
        run_ = Range::of(cell);
    }

    const std::vector<Range>& all() {
        close();
        return ranges_;
    }

private:
    void close() {
        if (const auto run = std::exchange(run_, std::nullopt)) {
            const auto [last, isNew] = lastWithRows_.try_emplace({run->top, run->bottom}, ranges_.size());
            if (!isNew && ranges_[last->second].adjoins(*run)) {
                ++ranges_[last->second].right;
            } else {
                last->second = ranges_.size();
                ranges_.push_back(*run);
            }
        }
    }

    std::optional<Range> run_;
    std::vector<Range> ranges_;
    std::map<std::pair<int, int>, std::size_t> lastWithRows_;
};

class SheetAudit {
public:
    SheetAudit(SheetId id, const Table& sheet, const Layout& layout, Ledger& ledger, Problems& remarks)
        : id_(id), sheet_(sheet), ledger_(ledger), remarks_(remarks) {
        QSet<QString> places;
        for (const Section& section : layout.sections) {
            if (section.sheet == id) {
                places << section.course.ends.from << section.course.ends.to;
                std::ranges::for_each(section.course.stops,
                                      [&](const Stop& stop) { places << stop.name << stop.code; });
                daysInUse_.insert(section.days.usual);
                hasSeason_ = hasSeason_ || section.season.dates;
            }
        }
        // Santo Domingo is no Sunday.
        std::ranges::copy_if(places, std::back_inserter(placesLikeDays_), mentionsDays);
    }

    void run() {
        for (int column = 0; column < sheet_.columns(); ++column) {
            for (int row = 0; row < sheet_.rows(); ++row) {
                audit({row, column});
            }
        }
        if (const auto& cells = times_.all(); !cells.empty()) {
            remarks_.push_back(
                {sheet_.place(cells[0].top, cells[0].left),
                 Text::tr("Not read: the times in %1, such as %2.")
                     .arg(rangesText(cells), quoted(sheet_.at(cells[0].top, cells[0].left).text))});
        }
        if (const auto& cells = tooMuch_.all(); !cells.empty()) {
            remarks_.push_back(
                {sheet_.place(), Text::tr("Not read: the text in %1.").arg(rangesText(cells))});
        }
        const bool hasSections = !daysInUse_.empty();
        if (hasSections && !daysInTitle(sheet_.name()) && contentOf(sheet_.name()) == Content::Days) {
            remarks_.push_back(noteNotApplied(sheet_.place(), sheet_.name()));
        } else if (hasSections && !hasSeason_ && hasDateInName(sheet_.name())) {
            remarks_.push_back(dateNotRead(sheet_.place(), sheet_.name()));
        }
    }

private:
    Content contentOf(QString text) const {
        static const QRegularExpression clock(R"((?<![\d:])[0-2]?\d:[0-5]\d)");
        if (standsForSeveralTrips(text)) {
            return Content::SeveralTrips;
        }
        for (const QString& place : placesLikeDays_) {
            text.remove(place);
        }
        const Content rest = hasDate(text)          ? Content::Date
                             : text.contains(clock) ? Content::NoteOfATime
                                                    : Content::Nothing;
        if (!mentionsDays(text) && !saysHolidays(text)) {
            return rest;
        }
        const auto days = daysInTitle(text);
        return rest == Content::Nothing && days && daysInUse_ == std::set{days} ? Content::DaysInUse
                                                                                : Content::Days;
    }

    void audit(Position position) {
        const Cell& cell = sheet_.at(position.row, position.column);
        const Fate fate = cell.isEmpty() || cell.spanned ? Fate::Shorthand : ledger_.at(id_, position).fate;
        if (fate > Fate::Open) {
            return;
        }
        Content content = Content::Nothing;
        if (fate == Fate::Open || timeShape(cell) == TimeShape::Clear) {
            content = cell.text.endsWith(" 00:00") && hasDate(cell.text) ? Content::Nothing : Content::Time;
        }
        if (content == Content::Nothing && cell.text.size() >= 3 && cell.kind != Cell::Kind::Number &&
            !bareNumber(cell.text)) {
            content = contentOfText(position, cell.text);
        }
        if (content == Content::Time || content == Content::TooMuch) {
            (content == Content::Time ? times_ : tooMuch_).add(position);
        }
        if (content != Content::Nothing) {
            ledger_.enter(id_, position, {content == Content::DaysInUse ? Fate::Repetition : Fate::Unread});
        }
    }

    /// As "Every (mins)" does.
    bool headsNumbers(Position cell) const {
        return sheet_.at(cell.row + 1, cell.column).text.toInt() > 0 &&
               std::ranges::none_of(sheet_.at(cell.row, cell.column).text,
                                    [](QChar c) { return c.isDigit(); });
    }

    /// Reports a text where it first stands.
    Content contentOfText(Position position, const QString& text) {
        if (const auto known = contents_.constFind(text); known != contents_.constEnd()) {
            return *known;
        }
        if (contents_.size() >= mostTexts) {
            return Content::TooMuch;
        }
        const Content content = contents_[text] = contentOf(text);
        const FilePlace place = sheet_.place(position.row, position.column);
        if (content == Content::Days) {
            remarks_.push_back(noteNotApplied(place, text));
        } else if (content == Content::Date) {
            remarks_.push_back(dateNotRead(place, QString(text).remove(" 00:00")));
        } else if (content == Content::NoteOfATime) {
            remarks_.push_back({place, Text::tr("Not read: the time in %1.").arg(quoted(text))});
        } else if (content == Content::SeveralTrips && !headsNumbers(position)) {
            remarks_.push_back(
                {place,
                 Text::tr("%1 seems to stand for several trips, which were not read. Write each of them out.")
                     .arg(quoted(text))});
        }
        return content;
    }

    SheetId id_;
    const Table& sheet_;
    Ledger& ledger_;
    Problems& remarks_;
    bool hasSeason_ = false;
    QStringList placesLikeDays_;
    std::set<std::optional<Weekdays>> daysInUse_;
    QHash<QString, Content> contents_;
    Rectangles times_;
    Rectangles tooMuch_;
};

} // namespace

Problems reportUnread(const std::vector<Workbook>& books, const Layout& layout, Ledger& ledger) {
    Problems remarks;
    for (const SheetId id : layout.sheets) {
        SheetAudit(id, books[id.book].sheets[id.sheet], layout, ledger, remarks).run();
        reportWhatVaries(id, books[id.book].sheets[id.sheet], layout, ledger, remarks);
    }
    for (int index = 0; index < std::ssize(books); ++index) {
        const auto isDaily = [&](const Section& section) {
            return section.sheet.book == index && section.from && !section.days.usual &&
                   !section.fields.days && section.days.ticked.empty();
        };
        if (std::ranges::any_of(layout.sections, isDaily) &&
            mentionsDays(wordsOfFileName(books[index], index, layout))) {
            remarks.push_back({{books[index].file},
                               Text::tr("The file's name speaks of days or a season, which was not applied. "
                                        "Check the days of its trips.")});
        }
        if (const QFileInfo file(books[index].file); hasDateInName(file.completeBaseName())) {
            remarks.push_back(dateNotRead({books[index].file}, file.fileName()));
        }
    }
    return remarks;
}

} // namespace homeward
