#include "ui/day/call_list.h"

namespace homeward::ui {

CallList::CallList(const std::vector<Call>& calls) {
    setObjectName("calls");
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    showCalls(calls);
}

void CallList::showCalls(const std::vector<Call>& calls) {
    QString markup;
    for (const auto& [crew, lines] : calls) {
        markup += QString("<p style='margin:3px 0'><b>%1</b><br>%2</p>")
                      .arg(crew.toHtmlEscaped(), lines.join('\n').toHtmlEscaped().replace('\n', "<br>"));
    }
    setText(markup);
}

} // namespace homeward::ui
