#include "ui/import/date_questions.h"

#include "text/vocabulary.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace homeward::ui {
namespace {

constexpr int mostSeasons = 12;

} // namespace

DateQuestions::DateQuestions() : form_(new QFormLayout(this)), order_(narrowCombo("dateOrder")) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    order_->addItems({Text::tr("As found"), Text::tr("The day"), Text::tr("The month")});
    form_->addRow(Text::tr("First in a date"), order_);
    form_->setRowVisible(order_, false);
    connect(order_, &QComboBox::activated, this, &DateQuestions::answered);
}

void DateQuestions::show(const QStringList& seasons, const Problems& problems) {
    if (std::ranges::count(problems, Setting::DateOrder, &Problem::settledBy) > 0) {
        form_->setRowVisible(order_, true);
    }
    for (const QString& title : seasons) {
        if (form_->rowCount() <= 2 * mostSeasons && findChild<QLineEdit*>(fold(title)) == nullptr) {
            auto* box = new QLineEdit;
            box->setObjectName(fold(title));
            box->setPlaceholderText(Text::tr("Like 2027-06-01..2027-08-31"));
            box->setAccessibleName(Text::tr("Dates of %1").arg(quoted(title)));
            addCalendar(box, Picks::ManyDates);
            form_->addRow(new ShortLabel(box->accessibleName()));
            form_->addRow(box);
            connect(box, &QLineEdit::textChanged, this, &DateQuestions::answered);
        }
    }
}

Problems DateQuestions::answer(ImportOptions& options) const {
    options.dateOrder = order_->currentIndex() > 0
                            ? std::optional(static_cast<DateOrder>(order_->currentIndex() - 1))
                            : std::nullopt;
    options.seasons.clear();
    Problems complaints;
    for (const QLineEdit* box : findChildren<QLineEdit*>(Qt::FindDirectChildrenOnly)) {
        const auto dates = parseDateSet(box->text(), options.dateOrder.value_or(localDateOrder()));
        if (!dates) {
            complaints.push_back({{}, dateSetError(box->text())});
        } else if (!dates->empty()) {
            options.seasons[box->objectName()] = *dates;
        }
    }
    return complaints;
}

} // namespace homeward::ui
