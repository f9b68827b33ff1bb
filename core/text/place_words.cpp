#include "text/place_words.h"

#include "text/translate.h"

namespace homeward {

QString directionText(const ByTerminal<QString>& names, Terminal from) {
    return names[from] + " → " + names[other(from)];
}

QString depotText(const QString& terminal) {
    return (terminal.size() == 1 ? Text::tr("Depot %1") : Text::tr("%1 depot")).arg(terminal);
}

} // namespace homeward
