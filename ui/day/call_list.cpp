#include "ui/day/call_list.h"

#include "text/direction.h"

namespace homeward::ui {

CallList::CallList() {
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
}

void CallList::showCalls(const std::vector<Call>& calls) {
    QString markup;
    for (const Call& call : calls) {
        markup += QString("<p style='margin:3px 0'><b>%1</b><br>%2</p>")
                      .arg(call.crew.toHtmlEscaped(),
                           leftToRight(call.lines.join('\n')).toHtmlEscaped().replace('\n', "<br>"));
    }
    setText(markup);
}

} // namespace homeward::ui
