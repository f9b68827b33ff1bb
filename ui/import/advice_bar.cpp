#include "ui/import/advice_bar.h"

#include "import/advice/answer_words.h"
#include "text/translate.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace homeward::ui {

AdviceBar::AdviceBar(QMap<QString, QString> titles, std::function<void(const Answers&)> take)
    : titles_(std::move(titles)), take_(std::move(take)) {
    setObjectName("advice");
    setLayout(rowOf({plainLabel(Text::tr("These get further:")), nullptr}));
    hide();
}

void AdviceBar::show(const Problems& problems) {
    for (QPushButton* old : findChildren<QPushButton*>()) {
        // It may be the one whose click has led here.
        old->setParent(nullptr);
        old->deleteLater();
    }
    auto* row = static_cast<QBoxLayout*>(layout());
    const auto first =
        std::ranges::find_if(problems, [](const Problem& each) { return !each.advice.isEmpty(); });
    for (const Advice& advice : first == problems.end() ? QList<Advice>() : first->advice) {
        if (advice.isExample) {
            continue;
        }
        const QString text = answersText(advice.answers, titles_);
        QPushButton* choice = button(plainMenuText(fontMetrics().elidedText(
                                         text, Qt::ElideMiddle, 38 * fontMetrics().averageCharWidth())),
                                     [this, answers = advice.answers] { take_(answers); });
        choice->setToolTip(plainTooltip(text));
        row->insertWidget(row->count() - 1, choice);
        choice->show();
    }
    setVisible(row->count() > 2);
}

} // namespace homeward::ui
