#include "ui/import/import_flow.h"

#include "formats/text_file.h"
#include "import/advice/answer_words.h"
#include "import/advice/memory.h"
#include "import/advice/sheet_advice.h"
#include "import/advice/sheet_answers.h"
#include "import/sheets/trips.h"
#include "project/import_edits.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/import/company_dialog.h"
#include "ui/import/feed_dialog.h"
#include "ui/import/import_outcome.h"
#include "ui/import/sheet_dialog.h"

namespace homeward::ui {
namespace {

using Use = ImportResult::Use;

/// Asks for one line or for a company, and passes from one dialog to the other as often as the user likes.
/// Without a `lineDialog`, it can only be a company.
template <typename Dialog>
std::optional<ImportResult> choose(QWidget* parent, const Project& open, Dialog* lineDialog, bool asCompany,
                                   const std::function<CompanySource(const Watch&)>& readSource) {
    for (;; asCompany = false) {
        const int answer = asCompany ? ImportOutcome::AllLines : lineDialog->exec();
        if (answer == QDialog::Rejected) {
            return std::nullopt;
        }
        if (answer != ImportOutcome::AllLines) {
            return ImportResult{answer == ImportOutcome::Add       ? Use::Add
                                : answer == ImportOutcome::NewLine ? Use::NewLine
                                                                   : Use::Replace,
                                lineDialog->outcome().imported()};
        }
        CompanySource source;
        if (!runWithProgress(parent, Text::tr("Reading…"), Text::tr("Nothing was opened."),
                             [&](const Watch& watch) { source = readSource(watch); })) {
            return std::nullopt;
        }
        CompanyDialog dialog(parent, std::move(source), open, lineDialog != nullptr);
        const int use = dialog.exec();
        if (use == QDialog::Rejected) {
            return std::nullopt;
        }
        if (use != CompanyDialog::OneLine) {
            return ImportResult{use == CompanyDialog::Add ? Use::Add : Use::Replace, dialog.company(), true,
                                dialog.mergesPlaces()};
        }
    }
}

/// The answers that are about one line's cells mean nothing for the others.
ImportOptions forEveryLine(ImportOptions options) {
    options.terminals = {};
    options.pointed.clear();
    options.onlyPointed = false;
    options.ahead = ImportOptions().ahead;
    return options;
}

bool hasOneDirection(const Layout& layout) {
    return std::ranges::none_of(layout.sections,
                                [](const Section& section) { return section.from == LineWay::Back; });
}

/// Trips for the open line run by its clocks, whatever their file calls its places.
auto aheadOn(const Project& open) {
    return [ahead = open.ahead(open.line(open.shown).out())](const Endpoints&) { return ahead; };
}

/// A lone direction that names no terminals is taken for the one that the open line lacks.
auto reversalFor(const Project& open, std::optional<LineWay> into) {
    const bool wantsWayBack =
        into ? into == LineWay::Back
             : !open.line(open.shown).out().trips.isEmpty() && open.line(open.shown).back().trips.isEmpty();
    return [names = originsOf(open, open.shown), wantsWayBack](const Layout& layout) {
        const auto runs = [&](LineWay from) {
            return similarName(layout.terminals.from, names[from]) &&
                   similarName(layout.terminals.to, names[opposite(from)]);
        };
        return runs(LineWay::Back) || (!runs(LineWay::Out) && wantsWayBack && hasOneDirection(layout));
    };
}

std::optional<ImportResult> importSheets(QWidget* parent, SheetReading reading, const Project& open,
                                         Preview preview, bool addsLoneDirection) {
    Reading read;
    QString shape;
    const bool isRead =
        runWithProgress(parent, Text::tr("Reading…"), Text::tr("Nothing was opened."), [&](const Watch&) {
            reading.books = reading.reread ? reading.reread({}) : std::move(reading.books);
            shape = shapeOfTimetables(reading.books);
            reading.takeAnswers(answersFor(open.answers, shape, reading.books.front()));
            if (reading.reread && !reading.options.encoding.isEmpty()) {
                reading.books = reading.reread(reading.options.encoding);
            }
            reading.understand();
            // With nothing in it, there is nothing to correct.
            for (const Workbook& book : reading.books) {
                if (std::ranges::all_of(book.sheets, [](const Table& sheet) {
                        return sheet.rows() < 2 && sheet.columns() < 2;
                    })) {
                    refuseIfAny(reading.layout.doubts);
                }
            }
            read = reading.trips();
        });
    if (!isRead) {
        return std::nullopt;
    }
    Imported& imported = read.imported;
    const ImportedLine& line = imported.line();
    const bool isLone = line.trips.out.isEmpty() != line.trips.back.isEmpty();
    const bool isClear = read.doubts.empty() && reading.layout.doubts.empty() && imported.errors.empty() &&
                         imported.remarks.empty();
    if (preview == Preview::IfInDoubt && isClear &&
        (isLone ? addsLoneDirection || open.isEmpty()
                : line.runsBothWays() && (reading.reread || open.isEmpty()))) {
        return ImportResult{isLone && !open.isEmpty() ? Use::Add : Use::Replace,
                            std::move(imported),
                            false,
                            false,
                            {{shape, reading.answers}},
                            reading.answers.isEmpty() ? QString()
                                                      : rememberedText(reading.answers, titlesOfFields())};
    }
    SheetDialog dialog(parent, std::move(reading), !open.isEmpty());
    auto result = choose(parent, open, &dialog, preview == Preview::AsCompany, [&](const Watch&) {
        return sourceOfSheets(dialog.reading().books, forEveryLine(dialog.reading().options));
    });
    if (result) {
        result->answers[shape] = dialog.reading().answers;
    }
    return result;
}

} // namespace

std::optional<ImportResult> importFiles(QWidget* parent, const QStringList& paths, const Project& open,
                                        Preview preview) {
    if (paths.size() == 1 && gtfs::FeedFiles::isFeed(paths[0])) {
        std::shared_ptr<const gtfs::Feed> feed;
        if (!runWithProgress(
                parent, Text::tr("Reading…"), Text::tr("Nothing was opened."),
                [&](const Watch& watch) { feed = std::make_shared<gtfs::Feed>(paths[0], watch); })) {
            return std::nullopt;
        }
        FeedDialog dialog(parent, feed, !open.isEmpty());
        return choose(parent, open, &dialog, preview == Preview::AsCompany,
                      [&](const Watch& watch) { return sourceOfFeed(feed, watch); });
    }
    if (paths.size() > 2) {
        return choose<SheetDialog>(parent, open, nullptr, true,
                                   [&](const Watch&) { return sourceOfSheets(readWorkbooks(paths), {}); });
    }
    SheetReading reading{[paths](const QString& encoding) { return readWorkbooks(paths, encoding); }, {}};
    if (preview == Preview::Always || paths.size() == 1) {
        reading.isReversed = reversalFor(open, std::nullopt);
    }
    if (preview == Preview::Always) {
        reading.options.ahead = aheadOn(open);
    }
    return importSheets(parent, std::move(reading), open, preview,
                        open.line(open.shown).out().trips.isEmpty() !=
                            open.line(open.shown).back().trips.isEmpty());
}

bool mayAdd(QWidget* parent, const ImportedLine& line, const Project& open) {
    const BothWays<QString> own = originsOf(open, open.shown);
    const BothWays<QString> blank = originsOf({}, Project().shown);
    const auto isOther = [&](LineWay way) {
        return !line.origins[way].isEmpty() && own[way] != blank[way] &&
               !similarName(line.origins[way], own[way]);
    };
    return std::ranges::none_of(bothWays, isOther) ||
           ask(parent, Text::tr("Add trips between other places?"),
               Text::tr("They run between %1 and %2, and the open line between %3 and %4.")
                   .arg(quoted(line.origins.out), quoted(line.origins.back), quoted(own.out),
                        quoted(own.back)),
               {Text::tr("Add them"), Text::tr("Cancel")}) == 0;
}

std::optional<ImportResult> importText(QWidget* parent, const QString& text, const Project& open,
                                       std::optional<LineWay> into) {
    const QString name = Text::tr("Clipboard");
    SheetReading reading{nullptr, {{name}}, reversalFor(open, into)};
    reading.options.ahead = aheadOn(open);
    try {
        reading.books[0].sheets.push_back(readDelimited(text, {name}));
    } catch (const Refusal& refusal) {
        showProblems(parent, Text::tr("This cannot be pasted."), refusal.problems());
        return std::nullopt;
    }
    return importSheets(parent, std::move(reading), open, Preview::IfInDoubt, into.has_value());
}

} // namespace homeward::ui
