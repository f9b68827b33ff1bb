#include "ui/import/table_import.h"

#include "formats/text_file.h"
#include "import/advice/memory.h"
#include "import/sheets/trips.h"
#include "text/translate.h"
#include "ui/common/messages.h"
#include "ui/document/document.h"

#include <QApplication>
#include <QClipboard>

namespace homeward::ui {
namespace {

bool readsPlainly(const TableImport& import, const Workbook& book, const Answers& answers) {
    try {
        return import.read(book, answers).remarks.empty();
    } catch (const Refusal&) {
        return false;
    }
}

bool importTable(QWidget* parent, Document& document, const TableImport& import, bool showsNewShapes,
                 const std::function<Workbook()>& load) {
    Workbook book;
    if (!runWithProgress(parent, Text::tr("Reading…"), Text::tr("Nothing was imported."),
                         [&](const Watch&) { book = load(); })) {
        return false;
    }
    const QString shape = shapeOfFile(import.kind.key, book);
    const Answers known = answersFor(document.project().answers, shape, book);
    if ((!showsNewShapes || !known.isEmpty()) && readsPlainly(import, book, known)) {
        return true;
    }
    TableDialog dialog(parent, import, book, known);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    if (const Answers answers = lastingAnswers(dialog.answers()); answers != known) {
        document.edit(Text::tr("remember the answers"),
                      [&](Project& project) { rememberAnswers(project.answers, shape, answers); });
    }
    return true;
}

} // namespace

bool importTableFile(QWidget* parent, Document& document, const QString& path, const TableImport& import) {
    return importTable(parent, document, import, true, [&] { return readWorkbooks({path})[0]; });
}

bool importPastedTable(QWidget* parent, Document& document, const TableImport& import,
                       std::string_view delimiters) {
    return importTable(parent, document, import, false,
                       [delimiters, text = QApplication::clipboard()->text()] {
                           return Workbook{Text::tr("Clipboard"),
                                           {readDelimited(text, {Text::tr("Clipboard")}, delimiters)}};
                       });
}

} // namespace homeward::ui
