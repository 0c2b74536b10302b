# The label of each row in assets/properties.ron and assets/structures.ron, and a help text that says what to enter.
# `also` lists other names by which people look for the field.

## Core: content

property-description = Description
    .also = caption, cutline, abstract
    .help = The caption: who is doing what, where, when and why. Example: A ferry leaves Bergen in morning fog.
property-headline = Headline
    .help = One short line that could run above the picture. Example: Fog delays island ferries
property-keywords = Keywords
    .also = tags, subject
    .help = Words and phrases that people will search for, the most telling first. Example: harbour, fishing boat, dawn
property-altTextAccessibility = Alt text
    .help = What a screen reader says in place of the picture, in 250 characters at most. Example: A red trawler at a misty quay.
property-extDescrAccessibility = Extended description
    .help = Detail that did not fit the alt text, without repeating it. Example: Three people in oilskins pass crates along the deck.
property-intellectualGenre = Intellectual genre
    .help = The kind of journalism or art, for older systems; newer ones read Genres. Example: Feature
property-sceneCodes = Scene codes
    .help = Six-digit IPTC codes for the kind of shot. Example: 011900 for action
property-subjectCodes = Subject codes
    .help = Eight-digit IPTC subject codes, for older systems; Media Topics go under Topics. Example: 15000000 for sport

## Core: location

property-sublocationName = Sublocation
    .also = venue
    .help = The venue, street, district or landmark in the picture. Example: Fish Market
property-cityName = City
    .help = The city, town or village in the picture. Example: Bergen
property-provinceState = State or province
    .help = The state, province or county, spelled out. Example: Vestland
property-countryName = Country
    .help = The country's name, spelled out. Example: Norway
property-countryCode = Country code
    .help = The country's ISO 3166 code, in two or three capitals. Example: NOR

## Core: rights

property-creatorNames = Creator
    .also = photographer, byline, author, artist
    .help = The photographer, or the organisation where no person may be named. Example: Mara Lindqvist
property-jobtitle = Creator's job title
    .also = byline title
    .help = The position of the person named as creator. Example: Staff photographer
property-creditLine = Credit line
    .also = provider
    .help = The credit exactly as it should be printed. Example: Mara Lindqvist/Tidewater
property-copyrightNotice = Copyright notice
    .help = Who holds the copyright, in the form that the law asks for. Example: © 2026 Tidewater
property-source = Source
    .help = The agency, archive or person that the picture came through. Example: Tidewater Archive
property-creatorContactInfo = Creator's contact details
    .help = How a buyer reaches the creator. Example: a work email address and a web site

## Core: licensing

property-usageTerms = Usage terms
    .help = How the picture may and may not be used, in plain words. Example: Editorial use only.

## Core: administration

property-dateCreated = Date created
    .help = When the picture was taken, as exactly as is known. Example: 1945, 1945-05 or 2026-03-07 14:05 +01:00
property-cameraCaptureTime = Camera's time
    .help = When the camera took the picture, as Exif records it. Example: 2026-03-07 14:05:09 +01:00
property-title = Title
    .also = slug, object name
    .help = A short name or slug to refer to the picture by. Example: NORWAY-FERRY
property-captionWriter = Description writer
    .also = caption writer, editor
    .help = Who wrote or last corrected the caption. Example: NH
property-instructions = Instructions
    .also = special instructions, embargo
    .help = Embargoes, corrections and other notes for whoever receives the picture. Example: Not before 06:00 GMT.
property-jobid = Job id
    .also = transmission reference
    .help = The number of the assignment or transmission, for tracking. Example: BGO-0417

## Extension: content

property-imageRating = Rating
    .also = stars
    .help = How good the picture is, from one to five stars, or rejected. Example: four stars for a front-page candidate
property-aboutCvTerms = Topics
    .also = Media Topics
    .help = What the picture is about, as terms from a controlled vocabulary. Example: the Media Topic for fishing industry
property-genres = Genres
    .help = The style or kind of work, as terms from a controlled vocabulary. Example: the IPTC genre Feature

## Extension: people

property-personInImageNames = Person shown
    .also = people
    .help = The name of each person who can be recognised. Example: Noor Haddad
property-personsShown = Person shown, with details
    .help = People in the picture, where a name alone is not enough. Example: a name with its Wikidata address
property-modelAges = Model ages
    .help = Each model's age in years on the day of the shoot. Example: 31
property-minorModelAgeDisclosure = Youngest model's age
    .help = The age of the youngest model on the day of the shoot. Example: 25 or over
property-additionalModelInfo = More about the models
    .help = Other facts about the models that a buyer may ask for. Example: Professional models, mother and daughter.
property-modelReleaseStatus = Model release
    .help = Whether the people shown have signed releases, and how far these go. Example: Unlimited releases
property-modelReleaseDocuments = Model release ids
    .help = The reference of each signed model release. Example: MR-2026-014

## Extension: location

property-locationsShown = Location shown
    .help = Each place that can be seen in the picture. Example: the mountain across the fjord
property-locationCreated = Location created
    .help = Where the camera stood, which need not be what it saw. Example: the ferry pier

## Extension: things

property-eventName = Event
    .help = The occasion at which the picture was taken. Example: Bergen Harbour Festival 2026
property-eventId = Event ids
    .help = Addresses that identify the event in a planning system or database. Example: https://example.org/events/417
property-organisationInImageNames = Organisation shown
    .help = Each company, club or body that the picture features. Example: Saltvik Rowing Club
property-organisationInImageCodes = Organisation codes
    .help = A ticker symbol or other code for each organisation featured. Example: OSE:TIDE
property-artworkOrObjects = Artwork or object
    .help = Works of art and museum pieces that the picture shows. Example: a painting with its artist and owner
property-productsShown = Product shown
    .help = Goods that the picture shows. Example: a rain jacket with its barcode number

## Extension: rights

property-imageCreators = Image creator
    .help = Up to three creators, each with an identifier if they have one. Example: Mara Lindqvist with her ISNI
property-copyrightOwners = Copyright owner
    .help = Up to three holders of the copyright. Example: Tidewater AS
property-contributors = Contributor
    .help = Others who helped to make the picture, with what they did. Example: the stylist
property-webstatementRights = Rights web page
    .help = The page that explains the rights; image search links to it. Example: https://example.org/licence
property-propertyReleaseStatus = Property release
    .help = Whether the owners of buildings or things shown have signed releases. Example: Not applicable
property-propertyReleaseDocuments = Property release ids
    .help = The reference of each signed property release. Example: PR-2026-003
property-dataMining = Data mining
    .help = Whether the picture may be mined or used to train AI. Example: Prohibited except for search indexing
property-otherConstraints = Other constraints
    .help = Limits on use that the data mining choice cannot express. Example: Mining for academic research only.

## Extension: licensing

property-licensors = Licensor
    .help = Up to three parties who can sell a licence. Example: the agency's sales desk
property-suppliers = Image supplier
    .help = Who delivered this copy, whether or not they own it. Example: Tidewater
property-imageSupplierImageId = Supplier's image id
    .help = The number that the supplier knows the picture by. Example: TW-208114
property-linkedEncRightsExprs = Linked rights expression
    .help = Links to licence terms that machines can read. Example: an ODRL policy on the agency's site
property-embdEncRightsExprs = Embedded rights expression
    .help = Licence terms that a rights system put in the file; shown here but not edited. Example: a RightsML policy

## Extension: administration

property-digitalSourceType = Digital source type
    .help = How the picture came to be: camera, scan, software or AI. Example: Digital capture
property-digitalImageGuid = Image GUID
    .help = A worldwide unique id, given once and never changed. Example: urn:uuid:6f1c2a9e-07b4-4c55-9a31-2f0d8e7b1c64
property-registryEntries = Registry entry
    .help = Registries that list the picture, with its number in each. Example: a copyright office and its file number
property-maxAvailWidth = Largest width
    .help = The width in pixels of the largest version on offer. Example: 6000
property-maxAvailHeight = Largest height
    .help = The height in pixels of the largest version on offer. Example: 4000
property-aISystemUsed = AI system
    .help = The AI product or model that generated the picture. Example: Example Diffusion
property-aISystemVersionUsed = AI system version
    .help = The version of that AI system. Example: 4.2
property-aIPromptInformation = AI prompt
    .help = What the AI system was asked for, and told to avoid. Example: A harbour at dawn, no people.
property-aIPromptWriterName = AI prompt writer
    .help = Who wrote the prompt; this does not make them the creator. Example: Noor Haddad

## Extension: regions

property-imageRegion = Image region
    .help = Parts of the picture with a description of their own. Example: a face with the person's name

## CreatorContactInfo

CreatorContactInfo-emailwork = Email
    .help = Work email addresses, with commas between them. Example: desk@example.org
CreatorContactInfo-phonework = Phone
    .help = Work numbers with their country prefix, with commas between them. Example: +47 5550 0100
CreatorContactInfo-weburlwork = Web site
    .help = Work web addresses, with commas between them. Example: https://example.org
CreatorContactInfo-address = Address
    .help = The company, street and number, or a post box. Example: Tidewater, Strandgaten 12
CreatorContactInfo-city = City
    .help = The city of the creator's address. Example: Bergen
CreatorContactInfo-region = State or province
    .help = The state or province of the creator's address. Example: Vestland
CreatorContactInfo-postalCode = Postal code
    .help = The postal code of the creator's address. Example: 5013
CreatorContactInfo-country = Country
    .help = The country of the creator's address. Example: Norway

## ArtworkOrObject

ArtworkOrObject-title = Title
    .help = The name that the work goes by. Example: Boats in Fog
ArtworkOrObject-creatorNames = Creator
    .help = The artist or maker of the work. Example: Marit Holm
ArtworkOrObject-creatorIdentifiers = Creator ids
    .help = An address that identifies each creator, in the order of the names. Example: https://example.org/artists/88
ArtworkOrObject-dateCreated = Date created
    .help = When the work was made, not when it was photographed. Example: 1893
ArtworkOrObject-circaDateCreated = Approximate date
    .help = A span or estimate, where the date is not known. Example: about 1890–1895
ArtworkOrObject-stylePeriod = Style or period
    .help = The movements, schools or eras that the work belongs to. Example: Naturalism
ArtworkOrObject-contentDescription = Content
    .help = What the work depicts. Example: Two rowing boats off a rocky shore.
ArtworkOrObject-physicalDescription = Physical description
    .help = Materials, technique and size. Example: Oil on canvas, 60 × 80 cm.
ArtworkOrObject-contributionDescription = Contributions
    .help = Who found, restored or engraved the work, and when. Example: Restored by the museum in 1998.
ArtworkOrObject-source = Collection
    .help = The museum or body that holds the work. Example: Coastal Museum
ArtworkOrObject-sourceInventoryNr = Inventory number
    .help = The work's number in that collection. Example: CM.1931.17
ArtworkOrObject-sourceInventoryUrl = Inventory page
    .help = The work's page in the collection's catalogue. Example: https://example.org/works/17
ArtworkOrObject-copyrightNotice = Copyright notice
    .help = The copyright in the work itself, not in the photograph. Example: © Estate of Marit Holm
ArtworkOrObject-currentCopyrightOwnerName = Copyright owner
    .help = Who holds the copyright in the work today. Example: Estate of Marit Holm
ArtworkOrObject-currentCopyrightOwnerIdentifier = Copyright owner id
    .help = An address that identifies that owner. Example: https://example.org/owners/5
ArtworkOrObject-currentLicensorName = Licensor
    .help = Who licenses the work today. Example: Artists' Rights Office
ArtworkOrObject-currentLicensorIdentifier = Licensor id
    .help = An address that identifies that licensor. Example: https://example.org/licensors/2

## CvTerm

CvTerm-cvTermName = Name
    .help = The term in words. Example: sport
CvTerm-cvTermId = Term id
    .help = The address that identifies the term. Example: http://cv.iptc.org/newscodes/mediatopic/15000000
CvTerm-cvId = Vocabulary id
    .help = The address of the vocabulary that holds the term. Example: http://cv.iptc.org/newscodes/mediatopic/
CvTerm-cvTermRefinedAbout = Relation
    .help = The address of a concept that says how the term bears on the picture. Example: https://example.org/about/mood

## EmbdEncRightsExpr

EmbdEncRightsExpr-encRightsExpr = Expression
    .help = The licence terms in their encoded form. Example: an ODRL policy in Base64
EmbdEncRightsExpr-rightsExprEncType = Encoding
    .help = The media type of the expression. Example: application/ld+json
EmbdEncRightsExpr-rightsExprLangId = Language id
    .help = The address of the rights language in use. Example: http://www.w3.org/ns/odrl/2/

## LinkedEncRightsExpr

LinkedEncRightsExpr-linkedRightsExpr = Link
    .help = Where the encoded licence terms can be fetched. Example: https://example.org/policy/12
LinkedEncRightsExpr-rightsExprEncType = Encoding
    .help = The media type of what the link leads to. Example: application/ld+json
LinkedEncRightsExpr-rightsExprLangId = Language id
    .help = The address of the rights language that the terms are in. Example: http://www.w3.org/ns/odrl/2/

## Entity

Entity-name = Name
    .help = The concept in words. Example: human
Entity-identifiers = Ids
    .help = Addresses that identify the concept. Example: http://cv.iptc.org/newscodes/imageregiontype/human

## EntityWRole

EntityWRole-name = Name
    .help = The person or organisation that contributed. Example: Noor Haddad
EntityWRole-identifiers = Ids
    .help = Addresses that identify the contributor. Example: https://example.org/people/9
EntityWRole-role = Roles
    .help = Addresses of terms for what they did. Example: https://example.org/roles/stylist

## ImageRegion

ImageRegion-name = Name
    .help = What to call this part of the picture. Example: Goalkeeper
ImageRegion-rId = Region id
    .help = A label that no other region of this picture has. Example: r1
ImageRegion-regionBoundary = Boundary
    .help = The outline, measured on the pixels as stored, before any turning. Example: a rectangle around a face
ImageRegion-rCtype = Content type
    .help = What kind of thing the region shows. Example: human
ImageRegion-rRole = Role
    .help = What the region is for. Example: square crop

## RegionBoundary

RegionBoundary-rbShape = Shape
    .help = The form of the outline; a polygon may also be a point or a line. Example: Rectangle
RegionBoundary-rbUnit = Unit
    .help = Relative measures run from 0 to 1 and survive resizing; pixels do not. Example: Relative
RegionBoundary-rbX = X
    .help = From the left edge to a rectangle's corner or a circle's centre. Example: 0.25
RegionBoundary-rbY = Y
    .help = From the top edge to a rectangle's corner or a circle's centre. Example: 0.4
RegionBoundary-rbW = Width
    .help = How wide the rectangle is. Example: 0.1
RegionBoundary-rbH = Height
    .help = How tall the rectangle is. Example: 0.2
RegionBoundary-rbRx = Radius
    .help = The circle's radius, measured along the picture's width. Example: 0.05
RegionBoundary-rbVertices = Vertices
    .help = The polygon's corners in drawing order. Example: three for a triangle

## RegionBoundaryPoint

RegionBoundaryPoint-rbX = X
    .help = From the left edge to this corner. Example: 0.25
RegionBoundaryPoint-rbY = Y
    .help = From the top edge to this corner. Example: 0.4

## Location

Location-name = Name
    .help = The full name of the place. Example: Bergen Fish Market
Location-sublocation = Sublocation
    .help = The venue, street, district or landmark. Example: Torget
Location-city = City
    .help = The city, town or village. Example: Bergen
Location-provinceState = State or province
    .help = The state, province or county. Example: Vestland
Location-countryName = Country
    .help = The country's name. Example: Norway
Location-countryCode = Country code
    .help = Two or three capitals from ISO 3166. Example: NOR
Location-worldRegion = World region
    .help = The continent or other large area. Example: Europe
Location-gpsLatitude = Latitude
    .help = Decimal degrees, negative to the south, or degrees and minutes. Example: 60.3943 or 60° 23.66′ N
Location-gpsLongitude = Longitude
    .help = Decimal degrees, negative to the west, or degrees and minutes. Example: 5.3259 or 5° 19.55′ E
Location-gpsAltitude = Altitude
    .help = Metres from sea level; a minus sign means below it. Example: 12.5
Location-gpsAltitudeRef = Altitude is
    .help = Which side of sea level the altitude is on. Example: Above sea level
Location-identifiers = Ids
    .help = Addresses that identify the place in a gazetteer. Example: https://example.org/places/31

## PersonWDetails

PersonWDetails-name = Name
    .help = The person's name. Example: Noor Haddad
PersonWDetails-description = Description
    .help = How to tell this person from the others. Example: Second from left, in a yellow coat.
PersonWDetails-identifiers = Ids
    .help = Addresses that identify the person. Example: https://example.org/people/9
PersonWDetails-characteristics = Characteristics
    .help = Traits of the person, as terms from a controlled vocabulary. Example: a term for red hair

## ProductWGtin

ProductWGtin-name = Name
    .help = What the product is sold as. Example: Storm jacket
ProductWGtin-gtin = GTIN
    .help = The barcode number, filled to 14 digits with leading zeros. Example: 00012345678905
ProductWGtin-description = Description
    .help = What the product is. Example: Yellow raincoat with a hood.
ProductWGtin-identifiers = Ids
    .help = Addresses that identify the product. Example: https://example.org/products/204

## RegistryEntry

RegistryEntry-registryIdentifier = Registry id
    .help = The registry that gave out the number. Example: https://example.org/registry
RegistryEntry-assetIdentifier = Item id
    .help = The picture's number in that registry. Example: VA-2-417-023
RegistryEntry-role = Role
    .help = The address of a term for why the entry exists. Example: https://example.org/roles/copyright

## Licensor

Licensor-licensorName = Name
    .help = The person or company that sells licences. Example: Tidewater Sales
Licensor-licensorUrl = Web page
    .help = Where a licence can be bought; image search links to it. Example: https://example.org/buy/208114
Licensor-licensorEmail = Email
    .help = Where to write for a licence. Example: sales@example.org
Licensor-licensorId = Id
    .help = The licensor's PLUS id or another identifier. Example: https://example.org/licensors/2
Licensor-licensorTelephone1 = Phone 1
    .help = The number to try first, with its country prefix. Example: +47 5550 0100
Licensor-licensorTelephoneType1 = Phone 1 type
    .help = What kind of line the first number is. Example: Work
Licensor-licensorTelephone2 = Phone 2
    .help = Another number, with its country prefix. Example: +47 5550 0101
Licensor-licensorTelephoneType2 = Phone 2 type
    .help = What kind of line the second number is. Example: Mobile
Licensor-licensorAddress = Street address
    .help = The licensor's street and number. Example: Strandgaten 12
Licensor-licensorAddressDetail = Address detail
    .help = The floor, suite or department. Example: Third floor
Licensor-licensorCity = City
    .help = The city of the licensor's address. Example: Bergen
Licensor-licensorStateProvince = State or province
    .help = The state or province of the licensor's address. Example: Vestland
Licensor-licensorPostalCode = Postal code
    .help = The postal code of the licensor's address. Example: 5013
Licensor-licensorCountryName = Country
    .help = The country of the licensor's address. Example: Norway

## CopyrightOwner

CopyrightOwner-copyrightOwnerName = Name
    .help = The person or company that holds the copyright. Example: Tidewater AS
CopyrightOwner-copyrightOwnerId = Id
    .help = The owner's PLUS id or another identifier. Example: https://example.org/owners/5

## ImageCreator

ImageCreator-imageCreatorName = Name
    .help = The person who made the picture. Example: Mara Lindqvist
ImageCreator-imageCreatorId = Id
    .help = The creator's PLUS id, ISNI or another identifier. Example: https://example.org/people/3

## ImageSupplier

ImageSupplier-imageSupplierName = Name
    .help = The agency or person that delivered the picture. Example: Tidewater
ImageSupplier-imageSupplierId = Id
    .help = The supplier's PLUS id or another identifier. Example: https://example.org/suppliers/1

## Marks

property-colourLabel = Colour label
    .also = color label, color class
    .help = A colour to sort by, which Lightroom, Bridge and Photo Mechanic show too. Example: Red
property-tagged = Tagged
    .also = pick, flag
    .help = Photo Mechanic's tick for a picture that you have chosen. Example: Yes

## Wire

property-urgency = Urgency
    .also = priority
    .help = How soon an editor should see it, from 1 for a flash to 8 for whenever there is time. Example: 5
property-category = Category
    .help = The wire's code for the desk that gets the picture, in up to three letters. Example: SPO
property-supplementalCategories = Supplemental categories
    .help = Narrower categories, as the wire spells them. Example: SOC for football
property-fixtureIdentifier = Fixture
    .help = The standing name of something that is sent again and again. Example: PICTUREOFTHEDAY
property-editStatus = Edit status
    .help = Where this version stands, in the wire's own words. Example: CORRECTION
property-languageIdentifier = Caption language
    .help = The ISO 639 code of the language that the caption is written in. Example: en
property-contacts = Contacts
    .help = Who can say more about the picture, and how to reach them. Example: Picture desk +47 555 0100
property-contentLocationCodes = Content location codes
    .help = Three-letter codes of the countries that the story concerns. Example: NOR
property-contentLocationNames = Content location names
    .help = The names of those countries, in the order of their codes. Example: Norway
property-releaseDate = Release time
    .also = embargo
    .help = The end of the embargo: the picture may not be used before then. Example: 2026-03-07 18:00 +01:00
property-expirationDate = Expiry time
    .also = expiration
    .help = When the picture may no longer be used. Example: 2026-04-07
property-objectCycle = News cycle
    .help = The editions that the picture is meant for. Example: Morning
property-actionAdvised = Action advised
    .help = What receivers should do with the earlier transmission. Example: Replace
property-editorialUpdate = Editorial update
    .help = How this transmission adds to the earlier one. Example: Additional language
property-referenceServices = Reference services
    .help = The service that sent each earlier transmission. Example: NLPHOTO
property-referenceDates = Reference dates
    .help = The day of each earlier transmission, in eight digits. Example: 20260307
property-referenceNumbers = Reference numbers
    .help = The envelope number of each earlier transmission, in eight digits. Example: 00000417
property-objectType = Object type
    .help = A number, a colon and a name: 01:News, 02:Data or 03:Advisory. Example: 01:News
property-digitalCreationDate = Date digitised
    .help = When the file was made, which for a scan is later than the picture. Example: 2026-03-07
property-originatingProgram = Originating program
    .help = The program that made the picture's file. Example: ScanDesk
property-programVersion = Program version
    .help = The version of that program. Example: 4.1
property-imageType = Image type
    .help = The number of colour components, then a letter for their kind: W for monochrome, P for full colour. Example: 3P
property-imageOrientation = Image layout
    .help = The shape of the picture, for those who plan pages. Example: Landscape
