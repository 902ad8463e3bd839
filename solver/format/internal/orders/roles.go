// Package orders makes problems out of dispatchers' spreadsheets: order lists,
// depot lists, fleets and travel tables.
package orders

import "beamroute/solver/format/internal/table"

// Role is what a column means. The names are part of the command line.
type Role string

// The roles in an order list.
const (
	Other     Role = "other"
	ID        Role = "id"
	Name      Role = "name"
	Latitude  Role = "lat"
	Longitude Role = "lon"
	LatLon    Role = "latlon"
	LonLat    Role = "lonlat"
	X         Role = "x"
	Y         Role = "y"
	XY        Role = "xy"
	Demand    Role = "demand"
	Service   Role = "service"
	Window    Role = "window"
	Opens     Role = "open"
	Closes    Role = "close"
	Priority  Role = "priority"
	DepotFlag Role = "depot"
	Address   Role = "address"
)

// Roles lists them in the order in which they are offered.
var Roles = []Role{Other, ID, Name, Latitude, Longitude, LatLon, LonLat, X, Y, XY, Demand, Service, Window, Opens, Closes, Priority, DepotFlag, Address}

// rule recognises a header by its words.
type rule struct {
	role Role
	// A strong word decides whatever stands beside it. A weak one decides only
	// if the rest are fillers, units or numbers.
	strong, weak table.Vocabulary
	// needs, if set, must be present too; unless must not.
	needs, unless table.Vocabulary
}

var words = table.NewVocabulary

const (
	latitudeWords  = "lat latitude latitud breitengrad широта "
	longitudeWords = "lon lng longitude longitud längengrad laengengrad долгота "
	windowWords    = "window windows tw timewindow timeslot slot zeitfenster lieferfenster öffnungszeiten fenêtre créneau plage horaire horaires ventana franja horario janela окно интервал "
	openWords      = "open opens opening start begin from earliest ready early after von ab beginn anfang frühestens début ouverture desde inicio apertura abertura начало с от "
	closeWords     = "close closes closing end to until till latest due late deadline before bis ende spätestens fin fermeture hasta cierre fim até fechamento конец окончание до по "
	weightWords    = "weight gewicht bruttogewicht masse peso poids вес масса "
	volumeWords    = "volume volumen vol объём "
	palletWords    = "pallet pallets paletten palettes palets paletes паллеты паллет поддоны "
	placeWords     = "location position coordinates coords coord gps geo geometry wkt point koordinaten standort coordonnées coordenadas ubicación localização координаты "
)

var (
	depotWords = words("depot warehouse hub base dc склад депо база almacén depósito bodega armazém entrepôt lager")
	timeWords  = words(windowWords + "time hours zeit uhrzeit heure hora время")
	fillers    = words(`the of de del da do du la le d der per in en coord coordinate coordinates koordinate координата pos position gps geo
		customer client stop order delivery partner shop store site node point location total gross time hours window tw date
		cliente pedido entrega livraison commande kunde kunden lieferung клиента клиент заказа заказ доставки точки время hora heure zeit uhrzeit`)
	notDemand = words("max maximum capacity limit unit price cost precio prix preis цена")
)

// orderRules are tried in turn.
var orderRules = []rule{
	{role: LatLon, strong: words(latitudeWords), needs: words(longitudeWords + "long")},
	{role: LatLon, strong: words("latlon latlng latlong")},
	{role: LonLat, strong: words("lonlat lnglat")},
	{role: Latitude, strong: words(latitudeWords), weak: words("breite")},
	{role: Longitude, strong: words(longitudeWords), weak: words("long")},
	{role: XY, weak: words("xy")},
	{role: X, weak: words("x xcoord easting")},
	{role: Y, weak: words("y ycoord northing")},
	{
		role: Service, strong: words("servicezeit servicetime standzeit entladezeit unloading dwell обслуживание обслуживания разгрузка разгрузки"),
		weak: words("service duration visit dauer durée visite servicio tiempo duración serviço tempo duração atendimento descarga длительность temps"),
	},
	{role: Opens, weak: words(openWords + windowWords + "окна"), needs: words(openWords), unless: words(closeWords)},
	{role: Closes, weak: words(closeWords + windowWords + "окна"), needs: words(closeWords), unless: words(openWords)},
	{role: Window, strong: words(windowWords), weak: words(openWords + closeWords)},
	{
		role: Demand, strong: words(weightWords + volumeWords + palletWords + "demand demands demanda demande bedarf nachfrage спрос потребность"), unless: notDemand,
		weak: words(`qty quantity load amount units boxes parcels packages cases menge anzahl ladung quantité charge colis cantidad carga bultos cajas
			quantidade qtd caixas количество кол во груз мест`),
	},
	{role: Priority, strong: words("priority prio priorität priorité prioridad prioridade приоритет")},
	{role: DepotFlag, weak: words("depot is type kind typ tipo тип склад депо depósito"), unless: words("customer order delivery")},
	{role: ID, weak: words("id no nr num number code ref reference référence referencia código numéro nummer kundennummer auftragsnummer cust номер код ид")},
	{role: Name, weak: words("name nom nombre nome bezeichnung firma company title название наименование имя магазин контрагент получатель")},
	{role: Address, strong: words("address adresse dirección endereço адрес anschrift street strasse rue calle rua улица housenumber hausnummer"), weak: words("house дом city town ville ort stadt ciudad cidade город postcode postal zip plz"), unless: words("email mail e ip")},
	{role: Name, weak: words("customer client cliente kunde клиент store shop stop")},
	{role: LatLon, weak: words(placeWords)},
}
