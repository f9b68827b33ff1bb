#include "ui/lines/company/places_dialog.h"

#include "project/company.h"
#include "project/company_edits.h"
#include "report/company_words.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/common/zone_box.h"
#include "ui/lines/company/line_commands.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace homeward::ui {
namespace {

enum PlaceColumn { Name, Depot, TimeZone, Lines };

class ZoneDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& cell) const override {
        QComboBox* box = zoneBox(cell.data().toString());
        box->setParent(parent);
        return box;
    }
};

class PlacesDialog : public QDialog {
public:
    PlacesDialog(QWidget* parent, Project company)
        : QDialog(parent), project_(std::move(company)), zone_(zoneBox(project_.zone)) {
        setWindowTitle(Text::tr("Places and depots"));
        styleAsList(table_, windowTitle());
        table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                                QAbstractItemView::AnyKeyPressed);
        table_->setSelectionBehavior(QAbstractItemView::SelectItems);
        table_->setHorizontalHeaderLabels(
            {Text::tr("Place"), Text::tr("Depot"), Text::tr("Time zone"), Text::tr("Lines")});
        table_->setItemDelegateForColumn(TimeZone, new ZoneDelegate(this));
        table_->setColumnWidth(TimeZone, fontMetrics().averageCharWidth() * 26);
        table_->horizontalHeader()->setStretchLastSection(false);
        table_->horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Stretch);
        zone_->lineEdit()->setPlaceholderText(Text::tr("As the system"));
        QLabel* zoneTitle = plainLabel(Text::tr("The company's time zone"));
        zoneTitle->setBuddy(zone_);
        QBoxLayout* offer =
            rowOf({likeNames_, button(Text::tr("Merge them"), [this] { change(mergeLikePlaces); })});
        offer->setStretchFactor(likeNames_, 1);
        setLayout(
            columnOf({paragraph(Text::tr("Tick the places at which crews are based. Double-click a name to "
                                         "change it. Two places of one name become one. Give a place a time "
                                         "zone only if its clock is not the company's."),
                                Tone::Muted),
                      table_, widgetOf(offer), note_,
                      widgetOf(rowOf({button(Text::tr("Add a depot elsewhere…"), [this] { addDepot(); }),
                                      nullptr, zoneTitle, zone_})),
                      buttons_},
                     12));
        resize(720, 520);
        // Afterwards, since a change fills the table anew.
        connect(table_, &QTableWidget::cellChanged, this, &PlacesDialog::take, Qt::QueuedConnection);
        connect(zone_, &QComboBox::editTextChanged, this, [this](const QString& zone) {
            project_.zone = zone.trimmed().isEmpty() ? systemZone() : zone.trimmed();
            check();
        });
        fill();
    }

    const Project& edited() const { return project_; }

    void accept() override {
        setFocus();
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
        QDialog::accept();
    }

private:
    void change(const std::function<void(Project&)>& how) {
        try {
            Project next = project_;
            how(next);
            project_ = std::move(next);
        } catch (const Refusal& refusal) {
            showProblems(this, Text::tr("Nothing was changed."), refusal.problems());
        }
        fill();
    }

    void take(int row, int column) {
        const QString old = names_.value(row);
        const QString name = table_->model()->index(row, Name).data().toString().simplified();
        QStringList depots = openDepotNames(project_);
        if (column == Depot && !depots.removeOne(old)) {
            depots << old;
        }
        change([&](Project& project) {
            if (column == Depot) {
                setDepots(project, depots);
            } else if (column == TimeZone) {
                const QString zone = table_->model()->index(row, TimeZone).data().toString().trimmed();
                if (const QString error = zoneError(zone); !error.isEmpty()) {
                    throw Refusal({}, error);
                }
                setZone(project, placeCalled(project, old).value(), zone);
            } else if (!name.isEmpty()) {
                renamePlace(project, old, name);
            }
        });
    }

    void addDepot() {
        const QString name = QInputDialog::getText(this, windowTitle(),
                                                   Text::tr("The name of a depot from which no trip runs"))
                                 .simplified();
        if (!name.isEmpty()) {
            change([&](Project& project) { setDepots(project, openDepotNames(project) << name); });
        }
    }

    void fill() {
        const QSignalBlocker blocker(table_);
        const QStringList depots = openDepotNames(project_);
        names_ = namesInUse(project_);
        table_->setRowCount(static_cast<int>(names_.size()));
        for (int row = 0; const QString& name : std::as_const(names_)) {
            const PlaceId place = placeCalled(project_, name).value();
            auto* depot = new QTableWidgetItem;
            depot->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
            depot->setCheckState(depots.contains(name) ? Qt::Checked : Qt::Unchecked);
            auto* lines = new QTableWidgetItem(QString::number(
                std::ranges::count_if(std::as_const(project_.lines), [&](const ProjectLine& line) {
                    return line.out().from == place || line.out().to == place;
                })));
            lines->setFlags(Qt::ItemIsEnabled);
            table_->setItem(row, Name, new QTableWidgetItem(name));
            table_->setItem(row, Depot, depot);
            table_->setItem(row, TimeZone, new QTableWidgetItem(project_.places[place].zone));
            table_->setItem(row++, Lines, lines);
        }
        likeNames_->setText(likeNamesText(likeNames(names_)));
        likeNames_->parentWidget()->setVisible(!likeNames_->text().isEmpty());
        check();
    }

    void check() {
        const QString error = openDepotNames(project_).isEmpty() ? Text::tr("Tick at least one depot.")
                                                                 : zoneError(project_.zone);
        note_->setText(error.isEmpty() ? unreachablePlaces(project_).value(0) : error);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(error.isEmpty());
    }

    Project project_;
    QStringList names_; ///< By row.
    QComboBox* zone_;
    QTableWidget* table_ = new QTableWidget(0, Lines + 1);
    QLabel* likeNames_ = paragraph();
    QLabel* note_ = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons_ = okCancel(this);
};

} // namespace

void editPlaces(QWidget* parent, Document& document) {
    Project company = document.project();
    allowTransfers(company);
    PlacesDialog dialog(parent, company);
    if (dialog.exec() == QDialog::Accepted && dialog.edited() != company) {
        document.edit(Text::tr("change the places"), [&](Project& project) { project = dialog.edited(); });
    }
}

} // namespace homeward::ui
