#include "report/company_words.h"

#include "project/company.h"
#include "project/line_view.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward {

QString sharingText(Sharing sharing) {
    return Text::tr("%n crew(s) together, %1 apart", nullptr, sharing.together).arg(sharing.apart);
}

QString likeNamesText(const QList<QStringList>& groups) {
    constexpr qsizetype mostNamed = 4;
    QStringList parts;
    for (QStringList group : groups.mid(0, mostNamed)) {
        std::ranges::transform(group, group.begin(), quoted);
        parts << group.join(" = ");
    }
    return parts.isEmpty() ? QString()
                           : Text::tr("These names differ only by case, accents or spaces: %1")
                                 .arg(parts.join("; ") + (groups.size() > mostNamed ? "; …" : ""));
}

QString approachText(const Project& project, LineId line) {
    const auto base = baseOfLine(project, line);
    if (!base || base->approach == Minutes(0)) {
        return {};
    }
    const Terminal end = base->depots.a ? Terminal::A : Terminal::B;
    return Text::tr("Crews come to %1 from the depot at %2. The transfer of %3 each way counts as time away.")
        .arg(terminalNames(project, line)[end], depotNames(project)[base->depots[end].value()],
             lengthText(base->approach));
}

} // namespace homeward
