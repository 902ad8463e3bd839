package gbaco

// The operators between two routes. Each scans in lexicographic order, makes
// the first feasible improvement, and reports whether there was one.
// Loads grow along a route, so the cuts that keep (3) lie side by side, and the
// two 2-exchanges scan only those.

// twoExchange cuts both routes and joins head to reversed head, and reversed tail to tail.
func (l *localSearch) twoExchange(a, b *route) bool {
	in := l.in
	endA, endB := a.total(), b.total()
	toBeat := endA.forward + endB.forward - in.epsilon
	firstCut := len(b.nodes) - 1
	for i := range len(a.nodes) - 1 {
		headA := &a.sums[i]
		for firstCut > 0 && endA.load-headA.load+endB.load-b.sums[firstCut-1].load <= in.capacity {
			firstCut--
		}
		for j := firstCut; j < len(b.nodes)-1; j++ {
			headB := &b.sums[j]
			if headA.load+headB.load > in.capacity {
				break
			}
			heads := headA.forward + in.d(a.nodes[i], b.nodes[j]) + headB.backward
			tailA := endA.backward - a.sums[i+1].backward
			tails := tailA + in.d(a.nodes[i+1], b.nodes[j+1]) + endB.forward - b.sums[j+1].forward
			if heads+tails >= toBeat {
				continue
			}
			service := headA.service + headB.service
			if heads+service <= in.limit && tails+endA.service+endB.service-service <= in.limit {
				l.first = appendReversed(append(l.first[:0], a.nodes[:i+1]...), b.nodes[:j+1])
				l.second = append(appendReversed(l.second[:0], a.nodes[i+1:]), b.nodes[j+1:]...)
				return l.replace(a, b)
			}
		}
	}
	return false
}

// twoExchangeStar cuts both routes and swaps the tails.
func (l *localSearch) twoExchangeStar(a, b *route) bool {
	in := l.in
	endA, endB := a.total(), b.total()
	toBeat := endA.forward + endB.forward - in.epsilon
	firstCut := 0
	for i := range len(a.nodes) - 1 {
		headA := &a.sums[i]
		for firstCut < len(b.nodes) && headA.load+endB.load-b.sums[firstCut].load > in.capacity {
			firstCut++
		}
		for j := firstCut; j < len(b.nodes)-1; j++ {
			headB := &b.sums[j]
			if headB.load+endA.load-headA.load > in.capacity {
				break
			}
			newA := headA.forward + in.d(a.nodes[i], b.nodes[j+1]) + endB.forward - b.sums[j+1].forward
			newB := headB.forward + in.d(b.nodes[j], a.nodes[i+1]) + endA.forward - a.sums[i+1].forward
			if newA+newB >= toBeat {
				continue
			}
			lengthA := newA + headA.service + endB.service - headB.service
			lengthB := newB + headB.service + endA.service - headA.service
			if lengthA <= in.limit && lengthB <= in.limit {
				l.first = append(append(l.first[:0], a.nodes[:i+1]...), b.nodes[j+1:]...)
				l.second = append(append(l.second[:0], b.nodes[:j+1]...), a.nodes[i+1:]...)
				return l.replace(a, b)
			}
		}
	}
	return false
}

// relocate moves a customer from the first route into the second.
func (l *localSearch) relocate(a, b *route) bool {
	in := l.in
	for i := 1; i <= a.customers(); i++ {
		u := a.nodes[i]
		saved := a.around[i] - in.d(a.nodes[i-1], a.nodes[i+1])
		if b.total().load+in.demand[u] > in.capacity || a.length()-saved-in.service[u] > in.limit {
			continue
		}
		for j := range len(b.nodes) - 1 {
			added := in.d(b.nodes[j], u) + in.d(u, b.nodes[j+1]) - b.leg(j)
			if added < saved-in.epsilon && b.length()+added+in.service[u] <= in.limit {
				l.first = append(append(l.first[:0], a.nodes[:i]...), a.nodes[i+1:]...)
				l.second = append(l.second[:0], b.nodes[:j+1]...)
				l.second = append(l.second, u)
				l.second = append(l.second, b.nodes[j+1:]...)
				return l.replace(a, b)
			}
		}
	}
	return false
}

// exchange swaps a customer of one route with one of the other.
func (l *localSearch) exchange(a, b *route) bool {
	in := l.in
	roomA, roomB := in.capacity-a.total().load, in.capacity-b.total().load
	nodesB, aroundB := b.nodes, b.around[:len(b.nodes)]
	for i := 1; i <= a.customers(); i++ {
		u := a.nodes[i]
		aroundU := a.around[i]
		fromBefore, toAfter := in.from(a.nodes[i-1]), in.to(a.nodes[i+1])
		for j := 1; j < len(nodesB)-1; j++ {
			v := nodesB[j]
			changeA := fromBefore[v] + toAfter[v] - aroundU
			if changeA >= aroundB[j] { // more than b could save
				continue
			}
			changeB := in.d(nodesB[j-1], u) + in.d(u, nodesB[j+1]) - aroundB[j]
			shift := in.demand[v] - in.demand[u]
			if changeA+changeB >= -in.epsilon || shift > roomA || -shift > roomB {
				continue
			}
			service := in.service[v] - in.service[u]
			if a.length()+changeA+service <= in.limit && b.length()+changeB-service <= in.limit {
				l.first = append(l.first[:0], a.nodes...)
				l.second = append(l.second[:0], b.nodes...)
				l.first[i], l.second[j] = v, u
				return l.replace(a, b)
			}
		}
	}
	return false
}

func (l *localSearch) replace(a, b *route) bool {
	l.set(a, l.first)
	l.set(b, l.second)
	return true
}
