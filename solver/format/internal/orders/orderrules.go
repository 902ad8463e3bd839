package orders

import "slices"

// Meanings that several rules share.
const (
	ofPlaces = "position place origin destination start end arrival person name address"
	ofTimes  = "time hours window date arrival service available between alternative @duration "
	ofLoads  = "total gross net goods shipment size amount load quantity unit count number per stated return " +
		"@weight @volume @count foreign-unit "
	anyLoad = "weight|volume|pallets|demand"
)

var orderRules = &ruleSet{
	allows: "filler wanted customer order stop delivery pickup @ordinal",
	barred: "record contact note aside closed negation billing cost money minimum max capacity each own-weight " +
		"dimension id number tracking type status flag unit date break travel distance depot vehicle driver shift per",
	rules: slices.Concat(positionRules, dayRules, closureRules, timeRules, loadRules, labelRules),
}

// depotRules are for a table in which every row is a depot.
var depotRules = &ruleSet{
	allows: orderRules.allows + " depot",
	barred: orderRules.barred,
	rules: slices.Concat(positionRules, closureRules, timeRules, labelRules, []rule{
		{role: Name, needs: "depot", rank: -1},
		{role: Window, needs: "shift", allows: ofTimes, fits: spans},
	}),
}

const nearPositions = ofPlaces + " depot vehicle driver money"

var positionRules = []rule{
	{role: LatLon, needs: "latitude longitude|short-longitude", tolerates: mostWords, fits: pairs},
	{role: Latitude, needs: "latitude", allows: nearPositions, tolerates: mostWords, fits: coordinates, rank: 1},
	{role: Longitude, needs: "longitude", allows: nearPositions, tolerates: mostWords, fits: coordinates, rank: 1},
	{role: Latitude, needs: "short-latitude", allows: ofPlaces, fits: fineDegrees},
	{role: Longitude, needs: "short-longitude", allows: ofPlaces, tolerates: unknownWords, fits: fineDegrees},
	{role: Longitude, needs: "short-longitude", allows: ofPlaces, unless: "length", fits: coordinates},
	{role: XY, needs: "x y", allows: ofPlaces, fits: pairs},
	{role: X, needs: "x", allows: ofPlaces + " @length", unless: "y", fits: coordinates},
	{role: Y, needs: "y", allows: ofPlaces + " @length", unless: "x", fits: coordinates},
	{role: LatLon, needs: "position|place", allows: ofPlaces, fits: filled(pairs)},
	{role: LatLon, needs: "position", allows: ofPlaces, tolerates: unknownWords, fits: filled(pairs), rank: -1},
}

var dayRules = []rule{
	{
		role: Type, needs: "type|operation", allows: "service shipment",
		tolerates: unknownWords, fits: namesDirections, rank: 1,
	},
	{role: Type, needs: "pickup delivery", allows: "type", fits: namesDirections, rank: 1},
	{role: Type, needs: "pickup flag", unless: "delivery", fits: ticks},
	{role: Type, needs: "pickup", unless: "delivery", fits: ticks, trust: hinted},
	{role: Type, needs: "type|operation", allows: "service shipment", fits: mentionsDirections, trust: unsure},
	{role: Type, needs: "operation", fits: twoKinds, trust: hinted},
	{role: Type, allows: "service shipment", unless: "name status", tolerates: mostWords, fits: onlyDirections},
	{role: DepotFlag, needs: "depot", allows: "flag type place", fits: ticksDepots, rank: 1},
	{role: DepotFlag, needs: "type", allows: "place", fits: namesDepots},
	{role: Shipment, needs: "shipment", allows: "id number"},
	{role: Skills, needs: "skills", allows: "vehicle driver equipment id", tolerates: unknownWords},
	{role: AssignedTo, needs: "assigned", allows: "vehicle driver type id name end", rank: 1},
	{role: AssignedTo, needs: "vehicle|driver fixed", allows: "id name number", fits: labels, rank: 1},
	{role: AssignedTo, needs: "vehicle wanted", allows: "type id name number", fits: notFlags},
	{role: ShipsFrom, needs: "ships-from", allows: "depot id name", rank: 1},
	{role: ShipsFrom, needs: "depot origin|start", allows: "id name", fits: labels, rank: 1},
	{role: ShipsFrom, needs: "dispatch depot", allows: "id name", fits: labels, rank: 1},
	{role: ShipsFrom, needs: "dispatch origin|start|end|place", allows: "id name", fits: recurringNames},
	{role: Name, needs: "depot name", fits: ownNames},
	{role: ShipsFrom, needs: "depot", allows: "assigned id name number", fits: filled(labels)},
	{role: Ready, needs: "goods-ready", allows: ofTimes + "start end depot goods load", fits: moments},
	{
		role: Ready, needs: "goods|load start|available", allows: "time end depot", unless: "pickup delivery",
		fits: readyTimes,
	},
	{role: Ready, needs: "order available", allows: "time start end", unless: "delivery", fits: filled(clockTimes)},
	{role: Ready, needs: "earliest dispatch", allows: "time", unless: "delivery", fits: filled(clockTimes)},
	{role: Ready, needs: "available depot|dispatch", allows: "time start end goods", fits: filled(clockTimes)},
	{role: Setup, needs: "setup", allows: "time duration @duration foreign-unit", fits: durations},
	{role: Priority, needs: "priority", allows: ofPriorities, tolerates: mostWords, fits: priorities, rank: 1},
	{role: Priority, needs: "urgent", allows: ofPriorities, fits: filled(flags)},
	{role: Priority, needs: "highest", fits: ticks, trust: unsure, rank: -1},
	{role: Priority, needs: "must", fits: ticks, trust: hinted},
	{role: Priority, needs: "rank", fits: filled(priorities), trust: unsure, rank: -1},
	{role: Priority, needs: "level", allows: "service", fits: filled(priorityWords), trust: unsure, rank: -2},
	{role: Priority, needs: "level|type", fits: filled(letterGrades), trust: hinted},
	{role: Priority, needs: "service level|type", fits: filled(priorityWords), trust: hinted},
	{role: Date, needs: "date delivery|service|stop|route|wanted|end|pickup", allows: "time", fits: dates, rank: 1},
	{role: Date, needs: "date", allows: "time dispatch shift", unless: "order customer", fits: dates},
	{role: Date, needs: "delivery|visit|dispatch", tolerates: unknownWords, fits: filled(bareDates), rank: -1},
	{role: Date, needs: "wanted", allows: "end", unless: "order customer", fits: filled(bareDates), rank: -1},
	{role: AssignedTo, needs: "vehicle|driver", allows: "type id name number plate", fits: labels, trust: hinted},
	{role: Skills, needs: "equipment", allows: "flag vehicle", tolerates: unknownWords, fits: skillCells, trust: spare},
}

const ofPriorities = "flag rank score level id number type max minimum highest lowest"

var timeRules = []rule{
	{role: Opens, needs: "window start", allows: ofTimes, unless: "end closing", fits: unfilled},
	{role: Closes, needs: "window end", allows: ofTimes, unless: "start opening", fits: unfilled},
	{role: Window, needs: "window|opening", allows: ofTimes + "start end closing", tolerates: mostWords, fits: spans},
	{role: Window, needs: "start|opening end|closing", allows: ofTimes, fits: spans},
	{role: Window, needs: "hours|available", allows: ofTimes + "shift", fits: shownSpans},
	{role: Window, needs: "time|start|delivery|pickup|alternative", allows: ofTimes + "shift", fits: filled(clockSpans)},
	{role: Closes, needs: "latest", allows: ofTimes + "start end", fits: deadlines},
	{role: Service, needs: "service time|duration @duration", allows: ofStays, fits: filled(stays), rank: 2},
	{role: Opens, needs: "start|opening", allows: ofTimes + "shift goods", unless: "closing departure", fits: moments},
	{role: Closes, needs: "end|closing", allows: ofTimes + "opening shift goods", fits: deadlines},
	{role: Opens, needs: "minimum window|arrival|time", allows: ofTimes, fits: filled(clockTimes)},
	{role: Opens, needs: "minimum window|arrival", allows: ofTimes, fits: moments},
	{role: Closes, needs: "max window|arrival|time", allows: ofTimes, fits: filled(clockTimes)},
	{role: Closes, needs: "max window|arrival", allows: ofTimes, fits: deadlines},
	{
		role: Opens, needs: "start|opening window|time|hours", allows: ofTimes, unless: "departure",
		tolerates: unknownWords, fits: filled(clockTimes), rank: -1,
	},
	{
		role: Closes, needs: "end|closing window|time|hours", allows: ofTimes,
		tolerates: unknownWords, fits: filled(clockTimes), rank: -1,
	},
	{role: Service, needs: "service", allows: ofStays, fits: durations, rank: 2},
	{
		role: Service, needs: "service time|duration|@duration", allows: ofStays,
		tolerates: unknownWords, fits: durations, rank: 1,
	},
	{role: Service, needs: "duration stop|place|customer", allows: ofStays, fits: durations, rank: 1},
	{role: Service, needs: "time|@duration stop|place|customer", allows: ofStays + " load", fits: stays, rank: 1},
	{role: Service, needs: "time|@duration load", allows: ofStays, fits: stays, trust: unsure, rank: 1},
	{role: Service, needs: "@duration per delivery", allows: ofStays, fits: stays},
	{role: Service, needs: "duration delivery", allows: ofStays, fits: stays, trust: unsure},
	{role: Service, needs: "visit", fits: filled(stays), trust: unsure},
	{role: Service, needs: "duration", allows: ofStays, unless: "time", fits: durations},
	{role: Service, needs: "duration", allows: ofStays, fits: stays},
	{
		role: Service, needs: "@duration|time", allows: "time", unless: "hours",
		fits: filled(stays), trust: unsure, rank: -1,
	},
}

const ofStays = "time duration length per place total fixed @duration @length foreign-unit"

var loadRules = []rule{
	{
		role: LoadUnit, needs: "unit", allows: "weight volume load demand quantity",
		tolerates: unknownWords, fits: unitNames,
	},
	{role: DemandEach, needs: "each weight|volume|@weight|@volume", allows: ofLoads + "pieces", fits: amounts},
	{role: DemandEach, needs: "per weight|volume|@weight pieces|pallets", allows: ofLoads, fits: amounts},
	{role: DemandEach, needs: "weight|volume|@weight pieces|pallets|@count", allows: ofLoads, fits: amountsPerPiece},
	{role: DemandEach, needs: "unit weight|volume", allows: "gross net per @weight @volume", fits: filled(amounts)},
	{
		role: Demand, needs: anyLoad, allows: ofLoads + "pieces equipment",
		unless: "time duration", tolerates: mostWords, fits: amounts,
	},
	{role: Demand, needs: "@weight|@volume", allows: ofLoads + "equipment", fits: filled(amounts)},
	{role: Demand, needs: "quantity", allows: ofLoads + "pieces", fits: amounts},
	{role: Demand, needs: "load", allows: ofLoads + "pieces", unless: "number", fits: amounts},
	{role: Demand, needs: "@weight|@volume", allows: ofLoads, tolerates: unknownWords, fits: filled(amounts), rank: -1},
	{
		role: Demand, needs: "pieces|@count", allows: "total count number return",
		fits: filled(amounts), trust: spare, rank: -1,
	},
	{
		role: Demand, needs: "quantity|load", allows: ofLoads, unless: "number",
		tolerates: unknownWords, fits: filled(amounts), trust: spare, rank: -2,
	},
	{role: Demand, needs: "amount|size", allows: "shipment", fits: filled(wholeAmounts), trust: spare, rank: -3},
	{
		role: Demand, needs: "amount|size|capacity|count", allows: ofLoads, unless: "total",
		fits: filled(amounts), trust: hinted,
	},
	{role: Demand, needs: "delivery", fits: filled(smallAmounts), unless: "order customer stop", trust: spare, rank: -4},
	{role: Pickup, needs: "pickup|return", fits: filled(smallAmounts), unless: "order customer stop", trust: hinted},
}

var labelRules = []rule{
	{role: ID, needs: "id|number", allows: "place position destination", unless: "count", fits: notTicks, rank: 2},
	{role: ID, needs: "id|number", allows: "place position", fits: distinct, rank: 2},
	{role: ID, needs: "tracking", allows: "id number pieces", rank: 1},
	{role: Name, needs: "address name", allows: "person origin destination", fits: labels},
	{role: Address, needs: "address|street|house|city|postcode", allows: ofAddresses},
	{role: Address, needs: "building|house-suffix", allows: ofAddresses + " address"},
	{role: Address, needs: "address|street", allows: ofAddresses, tolerates: unknownWords, fits: filled(streets)},
	{role: Name, needs: "name", allows: "place origin destination", rank: 3},
	{role: Name, needs: "person", allows: "name origin destination goods", fits: ownLabels, rank: 1},
	{role: Name, needs: "customer|stop", unless: "@ordinal", fits: ownLabels, rank: 2},
	{role: ID, needs: "order", unless: "@ordinal", fits: filled(distinct)},
	{role: ID, needs: "id", allows: "pieces", tolerates: unknownWords, fits: filled(distinct), rank: -1},
	{role: ID, needs: "number", allows: "operation", tolerates: unknownWords, fits: keys, rank: -2},
	{role: Name, needs: "delivery end", fits: filled(namesAlone), rank: -1},
	{role: Name, needs: "name", tolerates: unknownWords, fits: filled(words), rank: -1},
	{role: Name, needs: "place|position", fits: filled(labels), rank: -2},
}

const ofAddresses = "house street city postcode number name person place origin destination start end total"
