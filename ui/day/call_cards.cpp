#include "ui/day/call_cards.h"

#include "text/direction.h"
#include "text/translate.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QPushButton>

namespace homeward::ui {

CallCards::CallCards(Answered onTold, Answered onRefused)
    : onTold_(std::move(onTold)), onRefused_(std::move(onRefused)) {
    setObjectName("calls");
    setLayout(columnOf({}));
}

QWidget* CallCards::makeCard(const Call& call) {
    const roster::Crew crew = call.who.value();
    QLabel* name = paragraph(
        leftToRight(crew.phone.empty() ? call.crew : call.crew + " · " + QString::fromStdString(crew.phone)));
    makeHeading(name, 1);
    QBoxLayout* answers = rowOf({});
    for (const auto& [text, answered] :
         {std::pair(Text::tr("Told"), onTold_), std::pair(Text::tr("Said no"), onRefused_)}) {
        if (answered) {
            auto* tick = new QCheckBox(text);
            tick->setAccessibleDescription(call.crew);
            connect(
                tick, &QCheckBox::clicked, this, [answered = answered, crew] { answered(crew); },
                Qt::QueuedConnection);
            answers->addWidget(tick);
        }
    }
    answers->addStretch(1);
    const auto addCopy = [&](const QString& label, const QString& text) {
        answers->addWidget(linkButton(label, [text] { QApplication::clipboard()->setText(text); }));
    };
    if (!crew.phone.empty()) {
        addCopy(Text::tr("Copy number"), QString::fromStdString(crew.phone));
    }
    addCopy(Text::tr("Copy text"), call.message());
    QBoxLayout* column = columnOf({name, paragraph(leftToRight(call.lines.join('\n'))), widgetOf(answers)});
    column->setSpacing(1);
    return widgetOf(column);
}

void CallCards::showCalls(const std::vector<Call>& calls) {
    constexpr std::size_t mostCards = 30;
    for (QWidget* old : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        old->hide();
        old->deleteLater();
    }
    for (const Call& call : std::span(calls).first(std::min(mostCards, calls.size()))) {
        layout()->addWidget(makeCard(call));
    }
    if (calls.size() > mostCards) {
        layout()->addWidget(paragraph(
            Text::tr("%n crew(s) to ring", nullptr, static_cast<int>(calls.size() - mostCards)).prepend("+ "),
            Tone::Muted));
    }
}

} // namespace homeward::ui
