#include "ui/import/table_dialog.h"

#include "import/advice/trial.h"
#include "text/translate.h"
#include "ui/common/widgets.h"
#include "ui/import/advice_bar.h"
#include "ui/import/message_list.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace homeward::ui {
namespace {

constexpr int mostRowsShown = 200;
constexpr int mostColumnsShown = 80;

QMap<QString, QString> titlesOfRoles(const TableKind& kind) {
    QMap<QString, QString> titles;
    for (const ColumnRole& role : kind.roles) {
        titles[role.key] = role.title;
    }
    return titles;
}

} // namespace

TableDialog::TableDialog(QWidget* parent, const TableImport& import, const Workbook& book, Answers answers)
    : QDialog(parent), import_(import), book_(book), answers_(std::move(answers)),
      sheet_(narrowCombo("sheet")), header_(new QSpinBox), values_(new QFormLayout), cells_(new QTableWidget),
      messages_(new MessageList),
      advice_(new AdviceBar(titlesOfRoles(import.kind), [this](const Answers& more) { take(more); })),
      summary_(paragraph()), accept_(button(Text::tr("Import"), [this] { accept(); })) {
    setWindowTitle(import.title);
    sheet_->addItem(Text::tr("All that fit"));
    for (const Table& sheet : book.sheets) {
        sheet_->addItem(sheet.name());
    }
    header_->setObjectName("header");
    header_->setRange(0, mostRowsShown);
    header_->setSpecialValueText(Text::tr("None"));
    values_->setContentsMargins(0, 0, 0, 0);
    values_->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    values_->addRow(Text::tr("Sheet"), sheet_);
    values_->addRow(Text::tr("Row of the header"), header_);
    cells_->setAccessibleName(Text::tr("Sheet"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setTabKeyNavigation(false);
    cells_->horizontalHeader()->setDefaultSectionSize(19 * fontMetrics().averageCharWidth());
    summary_->setObjectName("summary");
    makePrimary(accept_);
    QPushButton* again = linkButton(Text::tr("Forget my answers"), [this] {
        answers_.clear();
        refresh();
    });
    setLayout(columnOf(
        {widgetOf(values_), cells_, messages_, advice_, summary_,
         widgetOf(rowOf({again, nullptr, accept_, button(Text::tr("Cancel"), [this] { reject(); })}))},
        12));
    values_->setRowVisible(sheet_, book.sheets.size() > 1);
    resize(980, 620);
    connect(sheet_, &QComboBox::activated, this, [this](int index) {
        // Roles that were given on one sheet mean nothing on another.
        answers_.clear();
        take(index == 0 ? Answers() : Answers{{"sheet", {sheet_->currentText()}}});
    });
    connect(header_, &QSpinBox::valueChanged, this, [this](int row) {
        take({{"header", {QString::number(row)}}});
    });
    refresh();
}

void TableDialog::take(const Answers& more) {
    answers_ = withAnswers(answers_, more);
    refresh();
}

void TableDialog::refresh() {
    TableRead read;
    Problems errors;
    try {
        Problems unused;
        showSheet(mapSheets(book_, import_.kind, answers_, unused).front());
        read = import_.read(book_, answers_);
    } catch (const Refusal& refusal) {
        const auto attempt = [&](const Answers& answers) {
            import_.read(book_, answers);
            return Problems();
        };
        errors = withTriedAdvice(refusal.problems(), answers_, attempt, book_.cellCount());
    }
    askForValues(errors);
    messages_->show({}, errors, read.remarks);
    advice_->show(errors);
    summary_->setText(read.summary);
    accept_->setEnabled(errors.empty());
}

void TableDialog::showSheet(const MappedSheet& sheet) {
    const QSignalBlocker quiet(header_);
    header_->setValue(answers_.contains("header") ? answers_["header"].value(0).toInt() : sheet.firstRow);
    sheet_->setCurrentIndex(
        std::max(0, answers_.contains("sheet") ? sheet_->findText(sheet.table->name()) : 0));
    cells_->setRowCount(1 + std::min(sheet.table->rows(), mostRowsShown));
    cells_->setColumnCount(std::min(static_cast<int>(sheet.roles.size()), mostColumnsShown));
    cells_->setVerticalHeaderItem(0, new QTableWidgetItem(Text::tr("Holds")));
    for (int column = 0; column < cells_->columnCount(); ++column) {
        cells_->setHorizontalHeaderItem(column, new QTableWidgetItem(columnLetters(column)));
        auto* roles = qobject_cast<QComboBox*>(cells_->cellWidget(0, column));
        if (roles == nullptr) {
            roles = narrowCombo("role" + columnLetters(column));
            roles->setAccessibleName(Text::tr("Column %1").arg(columnLetters(column)));
            roles->addItem(Text::tr("Not used"), "none");
            for (const ColumnRole& role : import_.kind.roles) {
                roles->addItem(role.title, role.key);
            }
            connect(roles, &QComboBox::activated, this, [this, roles, column] {
                answers_["roles"].removeAll(
                    adviceOfRoles({{roles->currentData().toString(), column}}).answers["roles"].value(0));
                take(adviceOfRoles({{roles->currentData().toString(), column}}).answers);
            });
            cells_->setCellWidget(0, column, roles);
        }
        roles->setCurrentIndex(std::max(0, roles->findData(sheet.roles[column])));
        for (int row = 0; row + 1 < cells_->rowCount(); ++row) {
            auto* item = new QTableWidgetItem(sheet.table->at(row, column).text.simplified());
            if (row < sheet.firstRow || roles->currentIndex() == 0) {
                item->setForeground(palette().placeholderText());
            }
            cells_->setItem(row + 1, column, item);
            cells_->setVerticalHeaderItem(row + 1, new QTableWidgetItem(QString::number(row + 1)));
        }
    }
}

/// A box for each value that only the user knows. It stays once it has been asked for.
void TableDialog::askForValues(const Problems& problems) {
    const Answers asked = problems.empty() ? Answers() : problems.front().advice.value(0).answers;
    if (asked.contains("month") && findChild<QLineEdit*>("month") == nullptr) {
        auto* month = new QLineEdit;
        month->setObjectName("month");
        month->setPlaceholderText(asked["month"].value(0));
        values_->addRow(Text::tr("Month"), month);
        connect(month, &QLineEdit::textEdited, this, [this](const QString& text) {
            take({{"month", {text}}});
        });
    }
    for (const QString& answer : asked.value("mark")) {
        const QString mark = answer.section('=', 0, -2);
        if (findChild<QComboBox*>("mark " + mark) != nullptr) {
            continue;
        }
        QComboBox* meaning = narrowCombo("mark " + mark);
        for (const auto& [title, key] :
             {std::pair(Text::tr("Work"), "work"), std::pair(Text::tr("Leave"), "leave"),
              std::pair(Text::tr("Sick days"), "sick")}) {
            meaning->addItem(title, mark + '=' + key);
        }
        meaning->setCurrentIndex(-1);
        values_->addRow(plainLabel(Text::tr("%1 means").arg(quoted(mark))), meaning);
        connect(meaning, &QComboBox::activated, this, [this, meaning] {
            answers_["mark"].removeAll(meaning->currentData().toString());
            take({{"mark", {meaning->currentData().toString()}}});
        });
    }
}

} // namespace homeward::ui
