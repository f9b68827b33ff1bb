#pragma once

#include "import/sheets/model/layout.h"
#include "import/sheets/reading/section_reader.h"

#include <QDialog>

#include <functional>

class QTabBar;
class QTableView;

namespace homeward::ui {

class SectionEditor;
class AdviceBar;
class AnswerForm;
class GridModel;
class ImportOutcome;
class PointerPanel;

/// Sheets that are being imported, and what has been made of them so far.
struct SheetReading {
    std::function<std::vector<Workbook>(const QString& encoding)> reread; ///< Null for the clipboard.
    std::vector<Workbook> books;

    /// Turns the directions round where the file's first is the open line's way back.
    std::function<bool(const Layout&)> isReversed = {};

    Answers answers = {};
    ImportOptions options = {}; ///< Of the answers, with the clocks and the cells that were pointed at.
    Layout layout = {};

    /// Gives what is wrong with them.
    Problems takeAnswers(const Answers& given);

    /// Works out the layout afresh. Throws Refusal.
    void understand();
    Reading trips() const;
};

/// The import preview: the sheet with what was understood, the means to correct it, and the trips that
/// result.
class SheetDialog : public QDialog {
    Q_OBJECT

public:
    SheetDialog(QWidget* parent, SheetReading reading, bool canAdd);

    ImportOutcome& outcome() const { return *outcome_; }
    const SheetReading& reading() const { return reading_; }

private:
    QWidget* makeSheetView();
    std::optional<std::pair<SheetId, Range>> selectedCells() const;
    void showCell(SheetId sheet, Position cell);
    void showFirstUnread();
    void readOptions();
    void understand();
    void answer(const QString& name);
    void keepEditedColumns();
    void showAdvice(bool isNeeded);
    void showTrips();
    void showSheet();

    void useSelectedCells();

    SheetReading reading_;
    bool hasEditedTables_ = false;
    Problems complaints_; ///< About what was typed into the controls.
    AnswerForm* form_;
    AdviceBar* advice_;
    SectionEditor* sections_;
    std::shared_ptr<const Ledger> ledger_;
    std::vector<SheetId> tabSheets_;
    QTabBar* tabs_;
    QTableView* cells_;
    GridModel* cellModel_;
    PointerPanel* pointer_;
    ImportOutcome* outcome_;
};

} // namespace homeward::ui
