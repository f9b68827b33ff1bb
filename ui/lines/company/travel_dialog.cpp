#include "ui/lines/company/travel_dialog.h"

#include "import/tables/travel_table.h"
#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/service_days.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/import/table_import.h"
#include "ui/lines/company/line_commands.h"
#include "ui/lines/company/travel_model.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace homeward::ui {
namespace {

class TravelDialog : public QDialog {
public:
    TravelDialog(QWidget* parent, Document& document, Project company)
        : QDialog(parent), document_(document), model_(new TravelModel(std::move(company), this)) {
        setWindowTitle(Text::tr("Travel times"));
        table_->setModel(model_);
        table_->setAccessibleName(windowTitle());
        table_->setTabKeyNavigation(false);
        table_->horizontalHeader()->setFixedHeight(3 * fontMetrics().lineSpacing() + 8);
        table_->horizontalHeader()->setDefaultSectionSize(fontMetrics().averageCharWidth() * 16);
        table_->verticalHeader()->setMaximumWidth(fontMetrics().averageCharWidth() * 32);
        localAction(table_, Text::tr("Clear"), QKeySequence::Delete, [this] {
            for (const QModelIndex& cell : table_->selectionModel()->selectedIndexes()) {
                if (!cell.data(Qt::EditRole).toString().isEmpty()) {
                    model_->setData(cell, QString(), Qt::EditRole);
                }
            }
        });
        setLayout(columnOf(
            {paragraph(
                 Text::tr("How long a crew takes between two places without a trip, either way. ≈ marks an "
                          "estimate from the distance, and bold a time that you gave. Type a time like "
                          "0:25 to correct one, or clear it to have it worked out."),
                 Tone::Muted),
             table_, source_, complaint_,
             widgetOf(rowOf({button(Text::tr("Import…"), [this] { import(); }), nullptr, okCancel(this)}))},
            12));
        resize(900, 560);
        connect(model_, &TravelModel::dataChanged, this, &TravelDialog::check);
        connect(model_, &TravelModel::refused, complaint_, &QLabel::setText);
        connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this](const QModelIndex& cell) { source_->setText(model_->explain(cell)); });
        table_->setCurrentIndex(model_->index(0, 1));
        table_->setFocus();
        check();
    }

    const Project& edited() const { return model_->project(); }

    void accept() override {
        setFocus();
        QDialog::accept();
    }

private:
    void check() {
        source_->setText(model_->explain(table_->currentIndex()));
        complaint_->setText(unreachablePlaces(edited()).value(0));
    }

    void import() {
        const QString path = askTablesToOpen(this, windowTitle()).value(0);
        TravelList list;
        const QStringList places = placesAndCalls(edited());
        const auto read = [&](const Workbook& book, const Answers& answers) {
            list = readTravelTable(book, places, answers);
            return TableRead{Text::tr("%n travel time(s)", nullptr, static_cast<int>(list.times.size())),
                             list.remarks};
        };
        if (!path.isEmpty() &&
            importTableFile(this, document_, path, {windowTitle(), travelTable(places), read})) {
            model_->change([&](Project& project) { setTravelTimes(project, list.times); });
        }
    }

    Document& document_;
    TravelModel* model_;
    QTableView* table_ = new QTableView;
    QLabel* source_ = paragraph();
    QLabel* complaint_ = paragraph({}, Tone::Alert);
};

} // namespace

void editTravelTimes(QWidget* parent, Document& document) {
    Project company = document.project();
    allowTransfers(company);
    TravelDialog dialog(parent, document, company);
    if (dialog.exec() == QDialog::Accepted && dialog.edited() != company) {
        document.edit(Text::tr("change the travel times"), [&](Project& project) {
            const auto answers = project.answers;
            project = dialog.edited();
            project.answers = answers;
        });
    }
}

} // namespace homeward::ui
