#include "core/io/table/columns.h"

#include "core/io/files/files.h"
#include "core/io/text/reading_settings.h"

#include <QRegularExpression>
#include <QStringList>

namespace reslot {
namespace {

/// For each field its names, as simplified() gives them. Where a file has several, the earlier one wins.
constexpr std::array<std::string_view, fieldCount> knownNames{
    "order ordernumber orderno ordernr ordernum orderid ordercode orderref orderreference salesorder "
    "salesorderid "
    "salesordernumber invoice invoiceno invoicenumber invoiceid picklist shipment shipmentid transaction "
    "transactionid basket basketid auftrag auftragsnummer auftragsnr bestellung bestellnummer bestellnr "
    "commande "
    "numerodecommande nocommande nodecommande ndecommande ncommande pedido numerodepedido numeropedido "
    "ordine numeroordine "
    "ordernummer "
    "bestelling zamowienie numerzamowienia 订单 订单号 订单编号",
    "sku skucode skuid skunumber stockcode itemcode itemnumber itemno itemid productcode productid "
    "productnumber "
    "productno articlenumber articleno partnumber partno materialnumber artikelnummer artikelnr codearticle "
    "codigoarticulo codigoproducto codicearticolo material item product article artikel reference referencia "
    "produit articulo producto articolo prodotto produto artigo towar 商品编码 商品编号 货号 物料编码 商品",
    "quantity qty orderquantity orderqty quantityordered qtyordered orderedquantity pickquantity pickqty "
    "units pcs "
    "pieces onhand stock menge anzahl stuck quantite qte cantidad unidades quantita quantidade aantal ilosc "
    "数量",
    "timestamp datetime orderdatetime orderdate date invoicedate pickdate shipdate createdat created day "
    "datum "
    "auftragsdatum bestelldatum orderdatum datecommande datedecommande fecha fechapedido data dataordine "
    "下单时间 "
    "订单日期 日期",
    "time ordertime picktime uhrzeit zeit heure hora ora tijd godzina 时间",
    "description productname itemname itemdescription productdescription bezeichnung beschreibung "
    "designation "
    "libelle descripcion descrizione descricao omschrijving nazwa 商品名称",
    "location originallocation locationcode locationid storagelocation picklocation binlocation bin bincode "
    "slot lagerplatz "
    "lagerort "
    "stellplatz emplacement ubicacion ubicazione localizacao locatie lokalizacja 库位 货位 储位",
    "volume cube volumen volumem3 objetosc 体积",
    "weight weightkg kg gewicht poids peso waga 重量",
    "class itemclass storageclass klasse lagerklasse classe clase klasa 类别",
    "pinned fixed locked fest fixe fijo fisso 固定",
    "x xcoordinate xcoord posx",
    "y ycoordinate ycoord posy",
    "z zcoordinate zcoord posz",
    "coordinates coords coord position koordinaten coordonnees coordenadas 坐标",
    "zone storagezone lagerzone bereich zona strefa 库区",
    "maxweight weightlimit maxkg maxload maxgewicht traglast poidsmax pesomax 承重",
    "maxvolume volumelimit maxcube maxvolumen volumemax 容积",
    "blocked gesperrt bloque bloqueado bloccato geblokkeerd 冻结"};

/// Lower-case letters and digits only, without a unit in brackets: "Quantité (pcs)" becomes "quantite".
QString simplified(std::string_view name) {
    constexpr std::size_t longestName = 200;
    static const QRegularExpression clutter(QStringLiteral(R"((?<=.)[(\[].*[)\]]|[^\p{L}\p{N}])"));
    return toQt(name.substr(0, longestName))
        .normalized(QString::NormalizationForm_KD)
        .toCaseFolded()
        .remove(clutter);
}

/// Split once, as each of a file's first rows is tried as its header.
const QStringList& knownNamesOf(std::size_t field) {
    static const auto lists = [] {
        std::array<QStringList, fieldCount> all;
        std::ranges::transform(knownNames, all.begin(),
                               [](std::string_view names) { return toQt(names).split(u' '); });
        return all;
    }();
    return lists.at(field);
}

/// A column's number is never looked for as a name, or a row that holds it would pass for the header.
std::optional<std::size_t> chosenColumn(const Cells& header, const QString& choice,
                                        Columns::Numbers numbers) {
    if (const std::size_t number = choice.toUInt(); number >= 1 && number <= header.size()) {
        return numbers == Columns::Numbers::Count ? std::optional(number - 1) : std::nullopt;
    }
    for (std::size_t column = 0; column < header.size() && !choice.isEmpty(); ++column) {
        if (toQt(header[column]).compare(choice, Qt::CaseInsensitive) == 0) {
            return column;
        }
    }
    return std::nullopt;
}

} // namespace

Columns Columns::fromHeader(const Cells& header, const Settings& reading, Numbers numbers) {
    QStringList names;
    std::ranges::transform(header, std::back_inserter(names), simplified);
    Columns columns;
    std::array<bool, fieldCount> isChosen{};
    for (std::size_t field = 0; field < setting::columns.size(); ++field) {
        const std::string_view choice = reading[setting::columns.at(field)];
        if (const std::optional<std::size_t> column = chosenColumn(header, toQt(choice), numbers)) {
            columns.columns_.at(field) = column;
            names[static_cast<qsizetype>(*column)].clear();
        }
        isChosen.at(field) = columns.columns_.at(field) || choice == setting::noColumn;
    }
    for (std::size_t field = 0; field < fieldCount; ++field) {
        for (const QString& known : isChosen.at(field) ? QStringList() : knownNamesOf(field)) {
            if (const qsizetype column = names.indexOf(known); column >= 0) {
                columns.columns_.at(field) = column;
                break;
            }
        }
    }
    return columns;
}

std::string_view plainNameOf(Field field) {
    constexpr std::array<std::string_view, fieldCount> names{
        "order",       "sku",    "quantity",   "date",       "time",   "description", "location",
        "volume",      "weight", "class",      "pinned",     "x",      "y",           "z",
        "coordinates", "zone",   "max_weight", "max_volume", "blocked"};
    return names.at(static_cast<std::size_t>(field));
}

bool isTotalLabel(std::string_view cell) {
    static const QStringList labels =
        QStringLiteral(
            "total totals subtotal grandtotal sum summe gesamt gesamtsumme gesamtergebnis totalgeneral "
            "totale totaal suma razem 合计 总计")
            .split(u' ');
    return labels.contains(simplified(cell));
}

} // namespace reslot
