// What each framework and inventory has as it is installed, less weapons and their parts.

/** `name=Label`, or a name alone where its label is the same in capitals. */
function labelled(list: string): [string, string][] {
  return list.split(/,\s+/).map((entry) => {
    const [name = '', label = labelOf(name)] = entry.split('=');
    return [name, label];
  });
}

export function labelOf(name: string): string {
  return name.replaceAll('_', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

/** By the resource that lists them. */
export const STOCK_ITEMS: Record<string, [string, string][]> = {
  es_extended: labelled(`alive_chicken=Living chicken, bandage, blowpipe=Blowtorch, bread, cannabis, carokit=Body Kit,
    carotool=Tools, clothe=Cloth, copper, cutted_wood=Cut wood, diamond, essence=Gas, fabric, fish, fixkit=Repair Kit,
    fixtool=Repair Tools, gazbottle=Gas Bottle, gold, iron, marijuana, medikit, packaged_chicken=Chicken fillet,
    packaged_plank=Packaged wood, petrol=Oil, petrol_raffin=Processed oil, phone, radio,
    slaughtered_chicken=Slaughtered chicken, stone, washed_stone=Washed stone, water, wood`),
  ox_inventory: labelled(`armour=Bulletproof Vest, bandage, black_money=Dirty Money, burger, clothing, garbage,
    identification, lockpick, mastercard=Fleeca Card, money, mustard, paperbag=Paper Bag, parachute, phone, radio,
    scrapmetal=Scrap Metal, sprunk, testburger=Test Burger, water`),
  'qb-core': labelled(`id_card=ID Card, driver_license=Drivers License, lawyerpass=Lawyer Pass, bank_card,
    security_card_01=Security Card A, security_card_02=Security Card B, tosti=Grilled Cheese Sandwich,
    twerks_candy=Twerks, snikkel_candy=Snikkel, sandwich, water_bottle=Bottle of Water, coffee, kurkakola=Cola, beer,
    whiskey, vodka, grape, wine, grapejuice=Grape Juice, joint, cokebaggy=Bag of Coke, crack_baggy=Bag of Crack,
    xtcbaggy=Bag of XTC, coke_brick, weed_brick, coke_small_brick=Coke Package, oxy=Prescription Oxy, meth,
    rolling_paper, empty_weed_bag, weed_nutrition=Plant Fertilizer, plastic, metalscrap=Metal Scrap, copper,
    aluminum=Aluminium, aluminumoxide=Aluminium Powder, iron, ironoxide=Iron Powder, steel, rubber, glass, lockpick,
    advancedlockpick=Advanced Lockpick, electronickit=Electronic Kit, gatecrack, thermite, trojan_usb=Trojan USB,
    screwdriverset=Toolkit, drill, nitrous, repairkit, advancedrepairkit=Advanced Repairkit, cleaningkit=Cleaning Kit,
    tunerlaptop=Tunerchip, harness=Race Harness, jerry_can=Jerrycan 20L, tirerepairkit=Tire Repair Kit,
    firstaid=First Aid, bandage, ifaks=ifaks, painkillers, walkstick=Walking Stick, phone, radio, iphone=iPhone,
    samsungphone=Samsung S10, laptop, tablet, fitbit, radioscanner=Radio Scanner, pinger, cryptostick=Crypto Stick,
    rolex=Golden Watch, diamond_ring, diamond, goldchain=Golden Chain, tenkgoldchain=10k Gold Chain, goldbar=Gold Bar,
    armor, heavyarmor=Heavy Armor, handcuffs, police_stormram=Stormram, empty_evidence_bag,
    filled_evidence_bag=Evidence Bag, dendrogyra_coral=Dendrogyra, antipatharia_coral=Antipatharia, diving_gear,
    diving_fill=Diving Tube, casinochips=Casino Chips, stickynote=Sticky note, moneybag=Money Bag, parachute,
    binoculars, lighter, certificate, markedbills=Marked Money, labkey=Key, printerdocument=Document`),
};

const QB_JOBS = `unemployed police ambulance mechanic taxi bus judge lawyer reporter trucker tow garbage vineyard hotdog
  realestate cardealer`;
const QB_GANGS = 'none lostmc ballas vagos cartel families triads';

/** By the framework's resource. ox_core has one list of groups. */
export const STOCK_GROUPS: Record<string, { jobs: string; gangs?: string }> = {
  es_extended: {
    jobs: `unemployed police ambulance mechanic taxi cardealer fisherman fueler lumberjack miner reporter slaughterer
      tailor banker`,
  },
  'qb-core': { jobs: `${QB_JOBS} mechanic2 mechanic3 beeker bennys`, gangs: QB_GANGS },
  qbx_core: { jobs: `${QB_JOBS} bcso sasp`, gangs: QB_GANGS },
  ox_core: { jobs: 'police ambulance' },
};
