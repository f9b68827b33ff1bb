#include "ui/import/section_editor.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>

namespace homeward::ui {
namespace {

constexpr int mostFieldsOffered = 500;

} // namespace

SectionEditor::SectionEditor(const std::vector<Workbook>& books, Layout& layout)
    : books_(books), layout_(layout), section_(narrowCombo("table")), direction_(narrowCombo("direction")) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 8, 0, 0);
    form->setVerticalSpacing(4);
    QLabel* heading = plainLabel(Text::tr("Tables found"));
    makeHeading(heading);
    section_->setAccessibleName(heading->text());
    form->addRow(heading);
    form->addRow(section_);
    direction_->addItems(
        {Text::tr("The way out, A → B"), Text::tr("The way back, B → A"), Text::tr("Leave it out")});
    form->addRow(Text::tr("Direction"), direction_);
    for (const auto& [member, name, title] :
         {std::tuple(&Fields::name, "name", Text::tr("Trip")),
          std::tuple(&Fields::departure, "departure", Text::tr("Departure")),
          std::tuple(&Fields::arrival, "arrival", Text::tr("Arrival")),
          std::tuple(&Fields::duration, "duration", Text::tr("Duration")),
          std::tuple(&Fields::days, "daysField", Text::tr("Days")),
          std::tuple(&Fields::place, "place", Text::tr("Place")),
          std::tuple(&Fields::destination, "destination", Text::tr("Destination")),
          std::tuple(&Fields::headway, "headway", Text::tr("Headway")),
          std::tuple(&Fields::lastDeparture, "lastDeparture", Text::tr("Last departure")),
          std::tuple(&Fields::breaks, "breaks", Text::tr("Breaks")),
          std::tuple(&Fields::firstDate, "firstDate", fieldTitle(TripField::FirstDate)),
          std::tuple(&Fields::lastDate, "lastDate", fieldTitle(TripField::LastDate)),
          std::tuple(&Fields::exceptDates, "exceptDates", fieldTitle(TripField::ExceptDates)),
          std::tuple(&Fields::extraDates, "extraDates", fieldTitle(TripField::ExtraDates)),
          std::tuple(&Fields::route, "route", fieldTitle(TripField::Route)),
          std::tuple(&Fields::calls, "calls", fieldTitle(TripField::Calls)),
          std::tuple(&Fields::block, "block", fieldTitle(TripField::Block)),
          std::tuple(&Fields::duty, "duty", fieldTitle(TripField::Duty))}) {
        QComboBox* box = narrowCombo(name);
        form->addRow(title, box);
        fields_.emplace_back(member, box);
        connect(box, &QComboBox::activated, this, &SectionEditor::readSection);
    }
    connect(direction_, &QComboBox::activated, this, &SectionEditor::readSection);
    connect(section_, &QComboBox::activated, this, [this] {
        showSection();
        Q_EMIT sectionChosen();
    });
}

Section* SectionEditor::chosen() const {
    return section_->currentIndex() >= 0 ? &layout_.sections.at(section_->currentIndex()) : nullptr;
}

void SectionEditor::refresh() {
    section_->clear();
    for (const Section& section : layout_.sections) {
        const Workbook& book = books_[section.sheet.book];
        const QString file = books_.size() > 1 ? QFileInfo(book.file).fileName() : QString();
        const QString sheet = book.sheets.size() > 1 ? section.table->name() : QString();
        const QString route = section.course.ends.isKnown()
                                  ? section.course.ends.from + " → " + section.course.ends.to
                                  : QString();
        section_->addItem(
            QStringList{file, sheet, rangeText(section.extent()), route}.join(' ').simplified());
    }
    setEnabled(!layout_.sections.empty());
    showSection();
}

void SectionEditor::showSection() {
    const Section* section = chosen();
    QStringList choices{Text::tr("None")};
    if (section != nullptr) {
        const Table& table = *section->table;
        const bool isDown = section->orientation == Orientation::TripsDown;
        for (int field = 0; field < std::min(mostFieldsOffered, isDown ? table.columns() : table.rows());
             ++field) {
            const auto stop = std::ranges::find(section->course.stops, field, &Stop::field);
            const QString sample = stop != section->course.stops.end()
                                       ? stop->name
                                       : cellOf(*section, section->records.first, field).text.simplified();
            const Position cell = originOf(*section, section->records.first, field);
            choices << (isDown ? Text::tr("Column %1").arg(columnLetters(cell.column))
                               : Text::tr("Row %1").arg(cell.row + 1)) +
                           (sample.isEmpty() ? "" : ": " + sample.left(30));
        }
        direction_->setCurrentIndex(section->from ? static_cast<int>(*section->from) : 2);
    }
    for (const auto& [member, box] : fields_) {
        box->clear();
        box->addItems(choices);
        box->setCurrentIndex(section != nullptr ? (section->fields.*member).value_or(-1) + 1 : 0);
    }
}

void SectionEditor::readSection() {
    Section& section = *chosen();
    section.from = direction_->currentIndex() < 2 ? std::optional(bothWays.at(direction_->currentIndex()))
                                                  : std::nullopt;
    for (const auto& [member, box] : fields_) {
        if (box->currentIndex() >= 0) {
            section.fields.*member =
                box->currentIndex() > 0 ? std::optional(box->currentIndex() - 1) : std::nullopt;
        }
    }
    Q_EMIT edited();
}

} // namespace homeward::ui
