#include "formats/code_pages.h"

#include "formats/windows_code_pages.h"

#include <QStringDecoder>

namespace homeward {

std::optional<QString> decodeAs(const QByteArray& bytes, const QString& encoding) {
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        const auto text = decodeByWindows({bytes.constData(), static_cast<std::size_t>(bytes.size())},
                                          encoding.toLower().toStdString());
        return text ? std::optional(QString::fromStdWString(*text)) : std::nullopt;
    }
    QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

} // namespace homeward
