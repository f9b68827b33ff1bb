#include "ui/duties/duty_setup_dialog.h"

#include "project/company.h"
#include "project/company_edits.h"
#include "project/duties/duty_setup.h"
#include "project/duties/service_days.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QSpinBox>
#include <QTreeWidget>

namespace homeward::ui {
namespace {

QSpinBox* minutesBox(const QString& name, Minutes value) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, static_cast<int>(std::max(oneDay, value).count()));
    box->setSuffix(' ' + Text::tr("min"));
    box->setValue(static_cast<int>(value.count()));
    return box;
}

class DutySetupDialog : public QDialog {
public:
    DutySetupDialog(QWidget* parent, const Project& project)
        : QDialog(parent), project_(project), suggestion_(suggestForDuties(project)),
          isFirst_(lacksDutySetup(project)), toHub_(minutesBox("toHub", Minutes(10))),
          layover_(minutesBox("layover", isFirst_ && project.rules.minLayover == Rules().minLayover
                                             ? suggestion_.layover
                                             : project.rules.minLayover)) {
        setWindowTitle(Text::tr("Set up duties"));
        auto* form = new QFormLayout;
        addGarage(*form);
        form->addRow(Text::tr("Shortest layover"), layover_);
        agreement_->setObjectName("agreement");
        agreement_->addItems({Text::tr("As it is"), Text::tr("A town's, to start from"),
                              Text::tr("A coach firm's, to start from")});
        if (isFirst_) {
            agreement_->setCurrentIndex(suggestion_.isTown ? Town : Coach);
        }
        form->addRow(Text::tr("Agreement"), agreement_);
        listPlaces();
        const duties::Settings& settings = project.dutySettings;
        for (const auto& [tick, isOn, isPossible] :
             {std::tuple(blocks_, settings.keepsBlocks, project.uses(TripField::Block)),
              {duties_, settings.keepsDuties, project.uses(TripField::Duty)},
              {roundTrips_, settings.isByRoundTrips, true}}) {
            tick->setChecked(isOn);
            tick->setEnabled(isOn || isPossible);
        }
        const QString lead =
            isFirst_
                ? Text::tr("These are suggested from your trips. Every term of the agreement is under Rules.")
                : Text::tr("Every term of the agreement is under Rules.");
        setLayout(columnOf({paragraph(lead, Tone::Muted), widgetOf(form), places_, blocks_, duties_,
                            roundTrips_, okCancel(this)},
                           12));
        resize(fontMetrics().averageCharWidth() * 95, fontMetrics().lineSpacing() * 36);
    }

    /// Throws Refusal.
    void applyTo(Project& project) const {
        if (const QString garage = garage_->currentText().simplified();
            !garage.isEmpty() && garage != garage_->itemText(0)) {
            setDepots(project, {garage});
            if (isNewPlace()) {
                setTravelTime(project, garage, suggestion_.hub, Minutes(toHub_->value()));
            }
        }
        project.rules.minLayover = Minutes(layover_->value());
        if (agreement_->currentIndex() != AsItIs) {
            static_cast<labour::Agreement&>(project.rules) =
                agreement_->currentIndex() == Town ? labour::townAgreement() : labour::coachAgreement();
        }
        const QStringList reliefs = ticked(Relief);
        const QStringList breakPlaces = ticked(Meal);
        duties::Settings settings{placesNamed(project, reliefs),
                                  {},
                                  blocks_->isChecked(),
                                  duties_->isChecked(),
                                  roundTrips_->isChecked()};
        if (!std::ranges::all_of(reliefs, [&](const QString& name) { return breakPlaces.contains(name); })) {
            settings.breakPlaces = placesNamed(project, breakPlaces);
        }
        project.dutySettings = std::move(settings);
    }

private:
    enum Start { AsItIs, Town, Coach };
    enum PlaceColumn { Name, Relief, Meal };

    bool isNewPlace() const { return garage_->findText(garage_->currentText().simplified()) < 0; }

    void addGarage(QFormLayout& form) {
        garage_->setObjectName("garage");
        garage_->setEditable(true);
        garage_->setInsertPolicy(QComboBox::NoInsert);
        garage_->addItem(openDepotNames(project_).join(" · "));
        QStringList others = namesInUse(project_);
        others.removeAll(garage_->itemText(0));
        garage_->addItems(others);
        form.addRow(Text::tr("Where is the garage?"), garage_);
        form.addRow(
            QString(),
            paragraph(Text::tr("Choose a place, or type the name of a garage at which no trip calls."),
                      Tone::Muted));
        form.addRow(plainLabel(Text::tr("From there to %1").arg(suggestion_.hub)), toHub_);
        const auto follow = [this, &form] { form.setRowVisible(toHub_, isNewPlace()); };
        connect(garage_, &QComboBox::currentTextChanged, this, follow);
        follow();
    }

    void listPlaces() {
        places_->setObjectName("reliefs");
        places_->setAccessibleName(Text::tr("Crews may change"));
        places_->setRootIsDecorated(false);
        places_->setHeaderLabels(
            {Text::tr("Besides the depots"), Text::tr("Crews may change"), Text::tr("Meals may be taken")});
        places_->header()->setStretchLastSection(false);
        places_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        places_->header()->setSectionResizeMode(Name, QHeaderView::Stretch);
        const duties::Settings& settings = project_.dutySettings;
        // Crews may always change at a depot.
        const QStringList depots = openDepotNames(project_);
        for (const QString& name : placesAndCalls(project_)) {
            if (depots.contains(name) && !suggestion_.reliefs.contains(name)) {
                continue;
            }
            const std::optional<PlaceId> place = placeCalled(project_, name);
            const auto isIn = [&](const std::optional<std::set<PlaceId>>& some) {
                return place && (!some || some->contains(*place));
            };
            const bool isRelief = isFirst_ ? suggestion_.reliefs.contains(name) : isIn(settings.reliefs);
            auto* item = new QTreeWidgetItem({name});
            item->setCheckState(Relief, isRelief ? Qt::Checked : Qt::Unchecked);
            item->setCheckState(Meal, isRelief && isIn(settings.breakPlaces) ? Qt::Checked : Qt::Unchecked);
            places_->insertTopLevelItem(
                isRelief ? static_cast<int>(ticked(Relief).size()) : places_->topLevelItemCount(), item);
        }
    }

    QStringList ticked(PlaceColumn column) const {
        QStringList names;
        for (int row = 0; row < places_->topLevelItemCount(); ++row) {
            if (places_->topLevelItem(row)->checkState(column) == Qt::Checked) {
                names << places_->topLevelItem(row)->text(Name);
            }
        }
        return names;
    }

    Project project_;
    DutySuggestion suggestion_;
    bool isFirst_;
    QComboBox* garage_ = new QComboBox;
    QSpinBox* toHub_;
    QSpinBox* layover_;
    QComboBox* agreement_ = new QComboBox;
    QTreeWidget* places_ = new QTreeWidget;
    QCheckBox* blocks_ = new QCheckBox(Text::tr("Keep the timetable's blocks"));
    QCheckBox* duties_ = new QCheckBox(Text::tr("Keep our present duties as they are"));
    QCheckBox* roundTrips_ = new QCheckBox(Text::tr("Work every line by round trips"));
};

} // namespace

void setUpDuties(QWidget* parent, Document& document) {
    DutySetupDialog dialog(parent, document.project());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    try {
        document.edit(Text::tr("set up duties"), [&](Project& project) {
            const Project before = project;
            dialog.applyTo(project);
            // Duties that were made for other places and terms are no good start, but for what is locked.
            if (project != before) {
                project.dutyPlans.removeIf([](const StoredDuties& stored) {
                    return std::ranges::none_of(stored.plan.duties, &duties::DayPlan::Duty::isLocked);
                });
            }
        });
    } catch (const Refusal& refusal) {
        showProblems(parent, Text::tr("Nothing was changed."), refusal.problems());
    }
}

} // namespace homeward::ui
