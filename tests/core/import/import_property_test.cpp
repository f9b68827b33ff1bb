// Writes random lines in random combinations of container, layout, language and spelling, and reads them
// back.

#include "import/sheets/trips.h"
#include "support/encode.h"
#include "support/lines.h"
#include "support/scratch.h"

#include <gtest/gtest.h>
#include <xlsxwriter.h>

#include <variant>

namespace homeward {
namespace {

using test::Dice;
using Value = std::variant<QString, double, Minutes>;
using Rows = std::vector<std::vector<Value>>;

struct Tongue {
    QStringList headers; ///< Trip, departure, arrival, days, from, to, stop.
    QStringList days;    ///< Monday to Sunday, then daily.
    QStringList stops;
    QList<const char*> codePages;
};

Tongue anyTongue(Dice& dice) {
    const auto words = [](const char* text) { return QString::fromUtf8(text).split('/'); };
    return dice.pick(std::vector<Tongue>{
        {words("Bus No./Departs/ARRIVAL/Days/From/To/Stop"),
         words("Mon/Tue/Wed/Thu/Fri/Sat/Sun/daily"),
         words("Alderford/Mill Lane/Brookhaven"),
         {"windows-1252"}},
        {words("№ рейсу/Відправлення/Прибуття/Дні/Звідки/Куди/Зупинка"),
         words("пн/вт/ср/чт/пт/сб/нд/щоденно"),
         words("Вільшанка/Млинів/Броди"),
         {"windows-1251", "KOI8-U"}},
        {words("Рейс/Отпр./Приб./Дни недели/Откуда/Куда/Остановка"),
         words("Пн/Вт/Ср/Чт/Пт/Сб/Вс/ежедневно"),
         words("Ольховка/Мельница/Ручьи"),
         {"windows-1251", "KOI8-U"}},
        {words("Kurs/Odjazd/Przyjazd/Dni/Skąd/Dokąd/Przystanek"),
         words("pn/wt/śr/czw/pt/sob/nd/codziennie"),
         words("Olszówka/Młynów/Strumień"),
         {"windows-1250"}},
        {words("Cursa/Plecare/Sosire/Zile/De la/Până la/Staţia"),
         words("luni/marţi/miercuri/joi/vineri/sâmbătă/duminică/zilnic"),
         words("Ariniş/Moara Nouă/Pârâu"),
         {"windows-1250"}},
        {words("Fahrt/Abfahrt/Ankunft/Verkehrstage/Von/Nach/Haltestelle"),
         words("Mo/Di/Mi/Do/Fr/Sa/Sonntag/täglich"),
         words("Erlenfurt/Mühlweg/Bachhöfen"),
         {"windows-1252"}},
        {words("Course/Départ/Arrivée/Jours/Origine/Destination/Arrêt"),
         words("lun./mar./mer./jeu./ven./sam./dim./tous les jours"),
         words("Aulnay/Moulin Doré/Ruisseau"),
         {"windows-1252"}},
        {words("Viaje/Salida/Llegada/Días/Origen/Destino/Parada"),
         words("lun/mar/mié/jue/vie/sáb/dom/diario"),
         words("Alisedo/Molino Añejo/Arroyo"),
         {"windows-1252"}},
    });
}

class Writer {
public:
    explicit Writer(Dice& dice)
        : dice_(dice), tongue_(anyTongue(dice)), container_(dice.between(0, 2)),
          spelling_(dice.between(0, container_ == 0 ? 6 : 8)) {}

    QStringList write(const Project& line, const test::Scratch& scratch) {
        const int shape = dice_.between(0, 2);
        const int arrangement = dice_.between(0, 5);
        const auto table = [&](Terminal from) {
            return shape == 0   ? tripRows(line, from, false)
                   : shape == 1 ? stopRows(line, from)
                                : turned(stopRows(line, from));
        };
        Rows out = table(Terminal::A);
        Rows back = table(Terminal::B);
        if (arrangement == 0 || (arrangement == 1 && container_ == 0)) {
            return {save(scratch, "out", {out}), save(scratch, "back", {back})};
        }
        if (arrangement == 1) {
            return {save(scratch, "both", {out, back})};
        }
        if (arrangement == 2) {
            out.emplace_back();
            out.insert(out.end(), back.begin(), back.end());
        } else if (arrangement == 3) {
            out = beside(out, back, 1);
        } else if (arrangement == 4) {
            out = tripRows(line, Terminal::A, true);
            back = tripRows(line, Terminal::B, true);
            out.insert(out.end(), back.begin() + 1, back.end());
        } else {
            out = readUpwards(line);
        }
        if (dice_.oneIn(2)) {
            out.insert(out.begin(), {{QString("2027")}, {}});
        }
        return {save(scratch, "both", {out})};
    }

private:
    Value time(Minutes moment) const {
        const int hour = static_cast<int>(wrap(moment, oneDay).count()) / 60;
        const int minute = static_cast<int>(moment.count()) % 60;
        switch (spelling_) {
        case 0: return QString::asprintf("%d:%02d", hour, minute);
        case 1: return QString::asprintf("%02d.%02d", hour, minute);
        case 2: return QString::asprintf("%d-%02d", hour, minute);
        case 3: return QString::asprintf("%02d%02d", hour, minute);
        case 4: return QString::asprintf("%dh%02d", hour, minute);
        case 5: return QString::asprintf("%d:%02d %s", (hour + 11) % 12 + 1, minute, hour < 12 ? "AM" : "PM");
        case 6: return QString::asprintf("%02d:%02d:00", hour, minute);
        case 7: return hour + minute / 100.0;
        default: return wrap(moment, oneDay);
        }
    }

    QString days(Weekdays pattern) const {
        QStringList names;
        for (int day = 0; day < daysInWeek; ++day) {
            if (pattern.has(day)) {
                names << tongue_.days[day];
            }
        }
        return pattern.isDaily()                  ? tongue_.days[7]
               : pattern == Weekdays::range(0, 4) ? names[0] + '-' + names[4]
                                                  : names.join(", ");
    }

    QString stop(Terminal from, int index) const {
        return tongue_.stops[from == Terminal::A ? index : 2 - index];
    }

    Rows tripRows(const Project& line, Terminal from, bool withEnds) const {
        const QStringList& heads = tongue_.headers;
        Rows rows{{heads[0], heads[1], heads[2], heads[3], heads[4], heads[5]}};
        for (const TripRow& trip : test::tripsFrom(line, from)) {
            rows.push_back({trip.name, time(*trip.departs.value), time(*trip.arrives.value),
                            days(*trip.days.value), stop(from, 0), stop(from, 2)});
        }
        for (auto& row : rows) {
            row.resize(withEnds ? 6 : 4);
            std::ranges::rotate(row, row.begin() + (withEnds ? spelling_ % 6 : 0));
        }
        return rows;
    }

    Rows stopRows(const Project& line, Terminal from) {
        Rows rows{{tongue_.headers[0], tongue_.headers[3], stop(from, 0), stop(from, 1), stop(from, 2)}};
        for (const TripRow& trip : test::tripsFrom(line, from)) {
            const Value between = rows.size() > 1 && dice_.oneIn(3)
                                      ? QString(dice_.pick(std::array{"", "-", "|"}))
                                      : time(*trip.departs.value + Minutes(25));
            rows.push_back({trip.name, days(*trip.days.value), time(*trip.departs.value), between,
                            time(*trip.arrives.value)});
        }
        return rows;
    }

    Rows readUpwards(const Project& line) {
        Rows out = stopRows(line, Terminal::A);
        std::ranges::rotate(out, out.begin() + 1);
        for (auto& trip : stopRows(line, Terminal::B)) {
            std::swap(trip[2], trip[4]);
            out.push_back(trip);
        }
        out.erase(out.begin() + test::tripsFrom(line, Terminal::A).size() + 1);
        return turned(out);
    }

    static Rows turned(const Rows& rows) {
        Rows result(rows[0].size());
        for (const auto& row : rows) {
            for (std::size_t column = 0; column < row.size(); ++column) {
                result[column].push_back(row[column]);
            }
        }
        return result;
    }

    static Rows beside(Rows left, const Rows& right, std::size_t gap) {
        const std::size_t width = left[0].size() + gap;
        left.resize(std::max(left.size(), right.size()));
        for (std::size_t row = 0; row < right.size(); ++row) {
            left[row].resize(width);
            left[row].insert(left[row].end(), right[row].begin(), right[row].end());
        }
        return left;
    }

    QString save(const test::Scratch& scratch, const QString& name, const std::vector<Rows>& sheets) {
        if (container_ == 0) {
            return scratch.write(name, csv(sheets[0]));
        }
        return container_ == 1
                   ? xlsx(scratch.path(name), sheets)
                   : scratch.zip(name, {{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                                        {"content.xml", ods(sheets)}});
    }

    QByteArray csv(const Rows& rows) {
        const QChar delimiter = dice_.pick(std::array{',', ';', '\t'});
        const QString end = dice_.pick(std::array{"\n", "\r\n", "\r"});
        QString text;
        for (const auto& row : rows) {
            QStringList cells;
            for (const Value& value : row) {
                const auto& cell = std::get<QString>(value);
                cells << (cell.contains(delimiter) ? '"' + cell + '"' : cell);
            }
            text += cells.join(delimiter) + end;
        }
        const QByteArray encoding = dice_.oneIn(2) ? dice_.pick(tongue_.codePages)
                                                   : dice_.pick(std::array{"UTF-8", "UTF-16LE", "UTF-16BE"});
        const bool isMarked = encoding.startsWith("UTF") && dice_.oneIn(2);
        return test::encodeAs((isMarked ? "\uFEFF" : "") + text.replace("№", "N"), encoding.constData());
    }

    static QString xlsx(const QString& path, const std::vector<Rows>& sheets) {
        lxw_workbook* book = workbook_new(path.toUtf8().constData());
        lxw_format* clock = workbook_add_format(book);
        format_set_num_format(clock, "hh:mm");
        for (const Rows& rows : sheets) {
            lxw_worksheet* sheet = workbook_add_worksheet(book, nullptr);
            for (lxw_row_t row = 0; row < rows.size(); ++row) {
                for (lxw_col_t column = 0; const Value& value : rows[row]) {
                    if (const auto* text = std::get_if<QString>(&value)) {
                        worksheet_write_string(sheet, row, column++, text->toUtf8().constData(), nullptr);
                    } else if (const auto* moment = std::get_if<Minutes>(&value)) {
                        worksheet_write_number(sheet, row, column++,
                                               static_cast<double>(moment->count()) / 1440, clock);
                    } else {
                        worksheet_write_number(sheet, row, column++, std::get<double>(value), nullptr);
                    }
                }
            }
        }
        workbook_close(book);
        return path;
    }

    static QByteArray ods(const std::vector<Rows>& sheets) {
        QString xml = R"(<o:document xmlns:o="office" xmlns:t="table" xmlns:x="text">)";
        for (int index = 0; const Rows& rows : sheets) {
            xml += QString(R"(<t:table t:name="Sheet%1">)").arg(++index);
            for (const auto& row : rows) {
                xml += "<t:table-row>";
                for (const Value& value : row) {
                    if (const auto* text = std::get_if<QString>(&value)) {
                        xml += "<t:table-cell><x:p>" + text->toHtmlEscaped() + "</x:p></t:table-cell>";
                    } else if (const auto* moment = std::get_if<Minutes>(&value)) {
                        xml += QString(R"(<t:table-cell o:value-type="time" o:time-value="PT%1H%2M00S"/>)")
                                   .arg(moment->count() / 60)
                                   .arg(moment->count() % 60);
                    } else {
                        xml += QString(R"(<t:table-cell o:value-type="float" o:value="%1"/>)")
                                   .arg(std::get<double>(value));
                    }
                }
                xml += R"(<t:table-cell t:number-columns-repeated="1000"/></t:table-row>)";
            }
            xml += R"(<t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row></t:table>)";
        }
        return (xml + "</o:document>").toUtf8();
    }

    Dice& dice_;
    Tongue tongue_;
    int container_;
    int spelling_;
};

Project anyLine(Dice& dice) {
    Project line;
    const QString prefix = dice.pick(std::array{"", "", "X", "Bus "});
    for (const Terminal from : terminals) {
        for (int index = 0, count = dice.between(2, 7); index < count; ++index) {
            const Minutes departs(dice.between(0, 287) * 5);
            const Minutes arrives = wrap(departs + Minutes(dice.between(60, 600)), oneDay);
            const Weekdays some{dice.between(0, 6), dice.between(0, 6), dice.between(0, 6)};
            test::tripsFrom(line, from)
                << TripRow{{},
                           prefix + madeUpName(from == Terminal::B, index),
                           {departs},
                           {arrives},
                           {dice.pick(std::array{Weekdays::daily(), Weekdays::range(0, 4), some})}};
        }
    }
    return line;
}

std::string cellsIn(const QStringList& paths) {
    QString text;
    for (const Workbook& book : readWorkbooks(paths)) {
        for (const Table& table : book.sheets) {
            for (int cell = 0; cell < table.rows() * table.columns(); ++cell) {
                text += (cell % table.columns() == 0 ? '\n' : ';') +
                        table.at(cell / table.columns(), cell % table.columns()).text;
            }
        }
    }
    return text.toStdString();
}

/// Only some layouts have the stop on the way, and some of their trips pass it by.
void checkAndDropCalls(Timetable& trips) {
    for (TripRow& row : trips) {
        const TripCalls calls = std::exchange(row.calls, {TripCalls()}).value.value();
        for (const TripCall& call : calls) {
            EXPECT_EQ(timeTo(call, *row.departs.value), Minutes(25));
        }
    }
}

TEST(Import, ReadsBackAnyContainerLayoutLanguageAndSpelling) {
    int failures = 0;
    for (unsigned seed = 0; seed < 2500 && failures < 8; ++seed) {
        Dice dice(seed);
        const test::Scratch scratch;
        const Project line = anyLine(dice);
        const QStringList paths = Writer(dice).write(line, scratch);
        BothWays<Timetable> read;
        const std::string refusal = test::refusalOf([&] { read = importSheets(paths).line().trips; });
        checkAndDropCalls(read.out);
        checkAndDropCalls(read.back);
        if (read != test::importedOf(line).line().trips) {
            ++failures;
            ADD_FAILURE() << "seed " << seed << ": " << refusal << cellsIn(paths) << "\nread  "
                          << (test::textsOf(read.out) + test::textsOf(read.back)).join("; ") << "\nwrote "
                          << (test::textsOf(test::tripsFrom(line, Terminal::A)) +
                              test::textsOf(test::tripsFrom(line, Terminal::B)))
                                 .join("; ");
        }
    }
}

} // namespace
} // namespace homeward
